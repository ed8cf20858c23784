package io.keystead.acceptance.descriptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LongTests;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Runs {@code src/test/python}, which sends each service requests that are generated from its OpenAPI file. It needs both
 * cores, so it runs late, once the build's other modules have ended.
 */
@AcceptanceTest
@Order(Order.DEFAULT + 1)
@EnabledIfEnvironmentVariable(named = LongTests.SWITCH, matches = LongTests.ON, disabledReason = LongTests.SKIPPED)
class SchemathesisTest {
    private static final String PROJECT = "generated";
    private static final Path VENV = Folders.repositoryRoot().resolve(".venv/bin");
    private static final String ARGUMENTS = System.getProperty("schemathesis", "--seed 1 --max-examples 5");

    @Test
    void noRequestGetsAServerErrorOrAReplyThatBreaksItsSchema(Keystead keystead) {
        if (!Files.isExecutable(VENV.resolve("schemathesis"))) {
            String skipped = "SKIPPED: schemathesis, because it is not in .venv. See docs/reference/testing.md.";
            System.err.println(skipped);
            abort(skipped);
        }
        User holder = keystead.newUser(PROJECT);
        keystead.chain().faucet().giveTokens(holder.address(), BigInteger.TEN);
        holder.awaitTokens(keystead.chain().token(), BigInteger.TEN);
        Map<String, String> environment = Map.of(
                "KEYSTEAD_URL",
                keystead.url(),
                "KEYSTEAD_PROJECT",
                PROJECT,
                "KEYSTEAD_HOLDER",
                holder.address(),
                "PYTHONHASHSEED",
                "0");

        try (ChildProcess auth = start("auth", environment);
                ChildProcess server = start("server", environment);
                ChildProcess trustlist = start("trustlist", environment);
                ChildProcess indexer = start("indexer", environment)) {
            assertThat(List.of(auth, server, trustlist, indexer)).allSatisfy(check -> {
                assertThat(check.awaitExit(Duration.ofMinutes(30)))
                        .as(check::output)
                        .isZero();
                System.out.println(check.output()
                        .lines()
                        .filter(line -> line.startsWith("Checked "))
                        .findFirst()
                        .orElseThrow());
            });
        }
    }

    private static ChildProcess start(String service, Map<String, String> environment) {
        var command = new ArrayList<>(
                List.of(VENV.resolve("python").toString(), "acceptance-tests/src/test/python/check_api.py", service));
        command.addAll(List.of(ARGUMENTS.split(" +")));
        return Command.start("schemathesis-" + service, environment, command);
    }
}
