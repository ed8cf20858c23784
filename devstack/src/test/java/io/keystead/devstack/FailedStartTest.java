package io.keystead.devstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each of these is found before any server starts. */
class FailedStartTest {
    @TempDir
    Path data;

    @Test
    void aTakenPortIsNamed() throws IOException {
        try (var other = new ServerSocket()) {
            other.bind(Loopback.address(0));
            assertThatThrownBy(() -> LocalStack.start(StackOptions.keptIn(data).port(other.getLocalPort())))
                    .hasMessageContainingAll("Port " + other.getLocalPort() + " is taken", "--port");
        }
    }

    @Test
    void aFolderInUseIsRefusedAndThePortIsGivenBack() throws IOException {
        int port = Loopback.freePort();
        try (DataFolder held = DataFolder.open(data)) {
            assertThatThrownBy(() ->
                            LocalStack.start(StackOptions.keptIn(held.path()).port(port)))
                    .hasMessageContainingAll("is in use by another stack", "--data");
        }
        assertThat(Loopback.isFree(port)).isTrue();
    }

    @Test
    void aFileIsNotADataFolder() throws IOException {
        Path file = Files.createFile(data.resolve("file"));
        assertThatThrownBy(() -> LocalStack.start(StackOptions.keptIn(file)))
                .hasMessageContaining("cannot be the data folder");
    }

    @Test
    void aFolderStaysWithTheNodeThatItBeganOn() throws IOException {
        Files.createFile(data.resolve("chain.json"));
        assertThatThrownBy(() -> LocalStack.start(StackOptions.keptIn(data).evmNode(EvmNode.GETH)))
                .hasMessageContainingAll("holds a chain of anvil", "--data");
    }

    @Test
    void aSilentNodeIsNamedWithoutItsApiKey() {
        StackOptions options = StackOptions.keptIn(data).node(Loopback.httpUrl(Loopback.freePort()) + "/api-key");
        assertThatThrownBy(() -> LocalStack.start(options))
                .hasMessage("The node at 127.0.0.1 did not answer eth_chainId. Check --rpc-url.")
                .hasNoCause();
    }
}
