package io.keystead.bench.provider;

import io.keystead.bench.measure.Work;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Mines a block every two seconds, and can keep those blocks empty while transactions wait in the pool. */
public final class Miner implements AutoCloseable {
    public static final int BLOCK_SECONDS = 2;
    static final long GAS_LIMIT = 1_000_000_000;
    /** anvil calls a block final two epochs later. */
    static final int BLOCKS_PER_EPOCH = 8;

    private static final long TOO_LITTLE_GAS = 20_000;

    private final Anvil anvil;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean empty;

    public Miner(Anvil anvil, FaultProxy proxy) {
        this.anvil = anvil;
        anvil.rpc("evm_setAutomine", false);
        proxy.intercept(request -> empty ? passBetweenBlocks() : Fault.pass());
        var unused = clock.scheduleAtFixedRate(this::mine, BLOCK_SECONDS, BLOCK_SECONDS, TimeUnit.SECONDS);
    }

    void keepBlocksEmpty(boolean on) {
        empty = on;
    }

    /** Returns the new block's number as soon as there is one. */
    public long awaitNextBlock() {
        long head = anvil.blockNumber();
        Work.until("a block", Duration.ofMinutes(1), () -> anvil.blockNumber() > head);
        return head + 1;
    }

    /** Mines nothing while the transactions are sent, and returns the number of the block that follows. */
    public synchronized long betweenBlocks(Runnable sends) {
        sends.run();
        return anvil.blockNumber() + 1;
    }

    void awaitFinalized(long block) {
        while (anvil.blockNumber() < block + 2 * BLOCKS_PER_EPOCH) {
            Work.pause(200);
        }
    }

    /** Makes every block so far final at once. */
    synchronized void skipToFinality() {
        anvil.mine(2 * BLOCKS_PER_EPOCH);
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }

    /** While the gas limit is lowered, anvil would refuse broadcasts and estimates. */
    private synchronized Fault passBetweenBlocks() {
        return Fault.pass();
    }

    private synchronized void mine() {
        if (empty) {
            anvil.rpc("evm_setBlockGasLimit", TOO_LITTLE_GAS);
            anvil.mine(1);
            anvil.rpc("evm_setBlockGasLimit", GAS_LIMIT);
        } else {
            anvil.mine(1);
        }
    }
}
