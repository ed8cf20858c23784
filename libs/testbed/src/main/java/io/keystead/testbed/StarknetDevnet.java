package io.keystead.testbed;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** starknet-devnet on loopback, with Argent's account declared and the same funded accounts each time. */
public final class StarknetDevnet implements AutoCloseable {
    private final StarknetRpc node;
    private final ChildProcess process;

    /** The chain is kept in {@code state} from one run to the next. */
    public StarknetDevnet(Path program, int port, Path state, Path log) {
        node = new StarknetRpc(Loopback.httpUrl(port));
        // A kept chain is replayed, and its signed orders would have lapsed by the real clock. So the clock starts
        // early, and each start sets it by a request that is replayed too.
        String options =
                "--host %s --port %d --seed 0 --predeclare-argent --state-archive-capacity full --start-time 1 --dump-on block --dump-path"
                        .formatted(Loopback.HOST, port);
        List<String> words = Stream.of(
                        List.of(program.toString()), List.of(options.split(" ", -1)), List.of(state.toString()))
                .flatMap(List::stream)
                .toList();
        process = new ChildProcess("starknet-devnet", new ProcessBuilder(words), log);
        try {
            process.awaitReady(this::answers, Duration.ofMinutes(3));
            node.devnet("setTime", Map.of("time", Instant.now().getEpochSecond()));
        } catch (RuntimeException e) {
            process.kill();
            throw e;
        }
    }

    /** See {@link MissingNode#skip}. */
    public static String skipped(String what) {
        return MissingNode.skip(what, "starknet-devnet");
    }

    /** A new chain for a test, if the program is installed. */
    public static Optional<StarknetDevnet> startIfInstalled(Path folder) {
        return Programs.starknetDevnet()
                .map(program -> new StarknetDevnet(
                        program,
                        Loopback.freePort(),
                        folder.resolve("starknet.json"),
                        folder.resolve("starknet-devnet.log")));
    }

    public String url() {
        return node.url();
    }

    public StarknetRpc node() {
        return node;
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
