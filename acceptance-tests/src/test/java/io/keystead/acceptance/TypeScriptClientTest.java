package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import org.junit.jupiter.api.Test;

/** Runs {@code src/test/node/client.ts}. */
@AcceptanceTest
class TypeScriptClientTest {
    @Test
    void worksInNodeWithViemAndEthers(Keystead keystead) {
        assertThat(Command.nodeTests("sdk-client", keystead, "client.ts"))
                .contains("# fail 0")
                .containsPattern("# pass [1-9]");
    }
}
