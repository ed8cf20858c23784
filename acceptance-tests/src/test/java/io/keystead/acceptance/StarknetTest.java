package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.testbed.StarknetDevnet;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class StarknetTest {
    private static final String SKIPPED =
            "SKIPPED: sign-in on a real Starknet node, as starknet-devnet is not on PATH. To have it: "
                    + StarknetDevnet.INSTALL;

    @Test
    void ccxtOnboardsAndAuthenticates(Keystead keystead) {
        assertThat(Command.nodeTests("paradex", keystead, "paradex.ts")).contains("# pass 1", "# fail 0");
    }

    @Test
    void devnetAccountsSignInThroughStarknetJs(Keystead keystead) {
        if (keystead.dev().info().starknet() == null) {
            System.err.println(SKIPPED);
            Assumptions.abort(SKIPPED);
        }

        assertThat(Command.nodeTests("starknet-sign-in", keystead, "starknet-sign-in.ts"))
                .contains("# pass 2", "# fail 0");
    }
}
