package io.keystead.acceptance.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.testbed.StarknetDevnet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The co-signer through {@code @argent/x-sessions}. What needs the account contract is skipped without starknet-devnet. */
@AcceptanceTest
class ArgentSessionsTest {
    @Test
    void theRealClientWorks(Keystead keystead) {
        String folder = "acceptance-tests/src/test/node/x-sessions";
        Command.run(
                "x-sessions-install",
                Map.of(),
                List.of("npm", "ci", "--ignore-scripts", "--prefer-offline", "--prefix", folder));

        String output = Command.nodeTests("x-sessions", keystead, "x-sessions/suite.mjs");

        assertThat(output).contains("# fail 0").containsPattern("# pass [1-9]");
        if (!output.contains("# skipped 0")) {
            StarknetDevnet.skipped("an Argent session's transaction");
        }
    }
}
