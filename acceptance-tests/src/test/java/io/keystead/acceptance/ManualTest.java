package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.testbed.StarknetDevnet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * Runs the code of the README and the guides, and checks every link. It comes after the tests that read every row and
 * event, which the pages' wallets and payments would slow.
 */
@AcceptanceTest
@Order(Order.DEFAULT + 3)
class ManualTest {
    @Test
    void everyBlockWorksAndEveryLinkLeadsSomewhere(Keystead keystead) {
        String output = Command.run(
                "manual",
                Map.of(
                        "KEYSTEAD_URL",
                        keystead.url(),
                        "KEYSTEAD_DATA",
                        Keystead.FOLDER.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")),
                List.of(
                        "node",
                        "--import",
                        "tsx",
                        "--test-reporter=tap",
                        "acceptance-tests/src/test/node/docs/suite.ts"));

        assertThat(output).contains("# fail 0").containsPattern("# pass [1-9]");
        if (output.contains("it needs starknet-devnet")) {
            StarknetDevnet.skipped("the code of the Starknet guides");
        }
        List<String> skipped =
                output.lines().filter(line -> line.contains("# SKIP")).toList();
        skipped.forEach(line -> System.err.println("SKIPPED: " + line.strip()));
        assumeTrue(skipped.isEmpty(), "Some pages were not run");
    }
}
