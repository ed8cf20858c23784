package io.keystead.testbed;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** geth in developer mode on loopback, with no peers. It is chain 31337. */
public final class Geth extends NodeRpc implements AutoCloseable {
    /** The account that {@code --dev} unlocks. Its key is public. */
    private static final String DEVELOPER = "0x71562b71999873DB5b286dF957af199Ec94617F7";

    private static final long GAS_LIMIT = 60_000_000;
    private static final Duration START_LIMIT = Duration.ofMinutes(2);

    private final ChildProcess process;
    private final @Nullable Path scratch;

    /**
     * How the chain runs.
     *
     * @param amsterdam whether a new chain has the Amsterdam fork, with its gas prices, from its first block
     * @param blockSeconds the time between blocks, or 0 to mine each transaction at once
     * @param debug whether to serve the debug and miner methods, such as {@code debug_setHead}. Some write files.
     */
    public record Options(boolean amsterdam, int blockSeconds, boolean debug, long chainId) {
        public Options(boolean amsterdam, int blockSeconds, boolean debug) {
            this(amsterdam, blockSeconds, debug, Anvil.CHAIN_ID);
        }
    }

    /** The chain is kept in {@code data} from one run to the next. */
    public Geth(Path program, int port, Path data, Path log, Options chain) {
        this(program, port, data, log, chain, null);
    }

    private Geth(Path program, int port, Path data, Path log, Options chain, @Nullable Path scratch) {
        super(Loopback.httpUrl(port));
        this.scratch = scratch;
        if (!Files.isDirectory(data.resolve("geth/chaindata"))) {
            initialise(program, data, log, chain);
        }
        String options = "--dev --dev.period %d --dev.gaslimit %d --nodiscover --maxpeers 0 --nat none --ipcdisable"
                        .formatted(chain.blockSeconds(), GAS_LIMIT)
                + " --http --http.addr %s --http.port %d --http.api eth,net,web3,txpool%s"
                        .formatted(Loopback.HOST, port, chain.debug() ? ",debug,miner" : "");
        process = new ChildProcess("geth", command(program, data, options.split(" ", -1)), log);
        try {
            if (chain.blockSeconds() == 0) {
                process.awaitReady(this::minesABlock, START_LIMIT);
            }
            process.awaitReady(this::servesReceipts, START_LIMIT);
        } catch (RuntimeException e) {
            process.kill();
            throw e;
        }
    }

    /** A new chain, which is deleted when it closes. Ask {@link Programs#geth} first whether geth is installed. */
    public static Geth start(Options options) {
        Path scratch = Folders.temporary("geth");
        return new Geth(
                Programs.geth().orElseThrow(),
                Loopback.freePort(),
                scratch.resolve("data"),
                scratch.resolve("geth.log"),
                options,
                scratch);
    }

    @Override
    public void close() {
        process.close();
        if (scratch != null) {
            Folders.delete(scratch);
        }
    }

    /** geth's own developer genesis has every current fork, but the chain id 1337 and no funds. */
    private static void initialise(Path program, Path data, Path log, Options chain) {
        try {
            Process dump = new ProcessBuilder(program.toString(), "--dev", "dumpgenesis")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!(new ObjectMapper().readTree(dump.getInputStream()) instanceof ObjectNode genesis)) {
                throw new IllegalStateException(program + " --dev dumpgenesis printed no genesis");
            }
            genesis.put("gasLimit", "0x" + Long.toHexString(GAS_LIMIT));
            genesis.withObjectProperty("config").put("chainId", chain.chainId());
            if (chain.amsterdam()) {
                genesis.withObjectProperty("config").put("amsterdamTime", 0);
            }
            genesis.withObjectProperty("alloc")
                    .putObject(DEVELOPER)
                    .put("balance", BigInteger.TEN.pow(30).toString());
            Path file = Files.writeString(Files.createDirectories(data).resolve("genesis.json"), genesis.toString());
            try (var init = new ChildProcess("geth init", command(program, data, "init", file.toString()), log)) {
                if (init.awaitExit(START_LIMIT) != 0) {
                    throw new IllegalStateException("geth init failed. Its log is " + log);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Could not make geth's chain in " + data + ": " + e.getMessage(), e);
        }
    }

    private static ProcessBuilder command(Path program, Path data, String... arguments) {
        List<String> words = Stream.concat(
                        Stream.of(program.toString(), "--datadir", data.toString()), Stream.of(arguments))
                .toList();
        var command = new ProcessBuilder(words);
        // geth reads each flag from a variable too, and one meant for another node could open this one to a network.
        command.environment().keySet().removeIf(name -> name.startsWith("GETH_"));
        return command;
    }

    /** With no block time, only a transaction makes the first block. */
    private boolean minesABlock() {
        try {
            return rpc("eth_sendTransaction", Map.of("from", DEVELOPER, "to", DEVELOPER))
                    .isTextual();
        } catch (UncheckedIOException | IllegalStateException notYet) {
            return false;
        }
    }

    /** Until its first block is indexed, geth answers a request for an unknown receipt with an error. */
    private boolean servesReceipts() {
        try {
            return rpc("eth_getTransactionReceipt", "0x" + "0".repeat(64)).isNull();
        } catch (UncheckedIOException | IllegalStateException notYet) {
            return false;
        }
    }
}
