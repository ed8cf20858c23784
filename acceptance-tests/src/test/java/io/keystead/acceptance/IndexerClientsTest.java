package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Node suites that drive the indexer with the MCP SDK and with {@code @0xsequence/indexer}. */
@AcceptanceTest
class IndexerClientsTest {

    @ParameterizedTest
    @ValueSource(strings = {"mcp", "sequence-indexer"})
    void theRealClientWorks(String suite, Keystead keystead) {
        assertThat(Command.nodeTests(suite, keystead, suite + ".ts"))
                .contains("# fail 0", "# skipped 0")
                .containsPattern("# pass [1-9]");
    }
}
