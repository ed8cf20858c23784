package io.keystead.testbed;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The anvil EVM node, on loopback. */
public final class Anvil extends NodeRpc implements AutoCloseable {
    public static final long CHAIN_ID = 31_337;

    private final ChildProcess process;
    private final @Nullable Path scratch;

    private Anvil(int port, Path log, List<String> extraArguments, @Nullable Path scratch) {
        super(Loopback.httpUrl(port));
        this.scratch = scratch;
        var command = new ArrayList<>(
                List.of(Programs.anvil().toString(), "--host", Loopback.HOST, "--port", "" + port, "--quiet"));
        if (!extraArguments.contains("--hardfork")) {
            command.addAll(List.of("--hardfork", "osaka"));
        }
        // Old states are otherwise written under the user's home folder, and stay there after a kill.
        command.addAll(List.of("--cache-path", log.resolveSibling("anvil-cache").toString()));
        command.addAll(extraArguments);
        process = new ChildProcess("anvil", new ProcessBuilder(command), log);
        try {
            process.awaitReady(this::answers, Duration.ofMinutes(2));
        } catch (RuntimeException e) {
            process.kill();
            throw e;
        }
    }

    /** A new chain that mines each transaction at once, unless the arguments say otherwise. */
    public static Anvil start(String... extraArguments) {
        Path scratch = Folders.temporary("anvil");
        return new Anvil(Loopback.freePort(), scratch.resolve("anvil.log"), List.of(extraArguments), scratch);
    }

    public static Anvil start(int port, Path log, List<String> extraArguments) {
        return new Anvil(port, log, extraArguments, null);
    }

    public void setBalance(String address, BigInteger wei) {
        rpc("anvil_setBalance", address, "0x" + wei.toString(16));
    }

    public void mine(int blocks) {
        rpc("anvil_mine", "0x" + Integer.toHexString(blocks));
    }

    public long pid() {
        return process.pid();
    }

    /** SIGKILL, which gives anvil no chance to save its state. */
    public void kill() {
        process.kill();
    }

    @Override
    public void close() {
        process.close();
        if (scratch != null) {
            Folders.delete(scratch);
        }
    }

    private boolean answers() {
        try {
            return rpc("eth_chainId").isTextual();
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }
}
