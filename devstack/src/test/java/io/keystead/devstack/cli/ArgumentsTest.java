package io.keystead.devstack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.devstack.EvmNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    @Test
    void aValueFollowsASpaceOrAnEqualsSign() {
        assertThat(Arguments.parse(
                        "up",
                        "--port=9000",
                        "--data",
                        "my stack",
                        "--rpc-url=http://127.0.0.1/?a=b",
                        "--config",
                        "x.yaml"))
                .isEqualTo(new Arguments(
                        "up",
                        9000,
                        Path.of("my stack"),
                        List.of("http://127.0.0.1/?a=b"),
                        List.of(Path.of("x.yaml")),
                        EvmNode.ANVIL));
    }

    @Test
    void gethGetsADataFolderOfItsOwn() {
        Arguments arguments = Arguments.parse("demo", "--evm-node", "Geth");

        assertThat(arguments.evmNode()).isEqualTo(EvmNode.GETH);
        assertThat(arguments.data()).isEqualTo(Arguments.parse("demo").data().resolve("on-geth"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            up --port            | --port needs a value
            up --data --port 1   | --data needs a value
            up --port 65536      | --port must be a number from 1 to 65535
            up --port=http       | --port must be a number from 1 to 65535
            up --evm-node besu   | --evm-node must be anvil or geth
            demo --prot 1        | There is no flag --prot
            up --config nowhere  | --config nowhere cannot be read
            """)
    void aMistakeNamesTheFlag(String line, String message) {
        assertThatThrownBy(() -> Arguments.parse(line.split(" ")).options()).hasMessageStartingWith(message);
    }
}
