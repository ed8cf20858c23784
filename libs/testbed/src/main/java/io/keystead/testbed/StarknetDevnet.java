package io.keystead.testbed;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;

/** starknet-devnet on loopback, with the same funded accounts each time. */
public final class StarknetDevnet implements AutoCloseable {
    public static final String INSTALL = "cargo install starknet-devnet --version 0.8.2 --locked";

    private final NodeRpc node;
    private final ChildProcess process;

    /** The chain is kept in {@code state} from one run to the next. */
    public StarknetDevnet(Path program, int port, Path state, Path log) {
        node = new NodeRpc(Loopback.httpUrl(port));
        process = new ChildProcess(
                "starknet-devnet",
                new ProcessBuilder(
                        program.toString(),
                        "--host",
                        Loopback.HOST,
                        "--port",
                        "" + port,
                        "--seed",
                        "0",
                        "--predeclare-argent",
                        "--dump-on",
                        "block",
                        "--dump-path",
                        state.toString()),
                log);
        try {
            process.awaitReady(this::answers, Duration.ofMinutes(3));
        } catch (RuntimeException e) {
            process.kill();
            throw e;
        }
    }

    public String url() {
        return node.url();
    }

    @Override
    public void close() {
        process.close();
    }

    private boolean answers() {
        try {
            return node.rpc("starknet_chainId").isTextual();
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }
}
