package io.keystead.bench.sending;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.measure.Work;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.NodeRpc;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Harms the chain itself, by the means that its node has. */
abstract class HarmedChain {
    final NodeRpc node;

    /** Blocks up to here hold the contracts and the funds, which nobody would send again. */
    private final long lastSetupBlock;

    private HarmedChain(NodeRpc node) {
        this.node = node;
        lastSetupBlock = node.blockNumber();
    }

    static HarmedChain of(NodeRpc node) {
        return node instanceof Anvil anvil ? new OnAnvil(anvil) : new OnGeth(node);
    }

    /** The harms that this node can do. */
    abstract List<Harm> harms();

    /** Returns when the chain has grown. */
    abstract void nextBlock();

    abstract void undo(int blocks);

    abstract void evict();

    abstract void raiseBaseFee(long wei);

    /** Whether the next blocks may finalize those before them, which a reorg must never race with. */
    abstract boolean isAboutToFinalize(long head);

    /** Returns whether there was something to harm. */
    final boolean harm(Harm harm, Random dice) {
        if (harm == Harm.REORG) {
            return reorganise(1, 1 + dice.nextInt(Chaos.CONFIRMATIONS - 1));
        }
        if (harm == Harm.DEEP_REORG) {
            return reorganise(Chaos.CONFIRMATIONS + 2, Chaos.CONFIRMATIONS + 2 + dice.nextInt(3));
        }
        if (node.rpc("txpool_status").path("pending").asText().equals("0x0")) {
            return false;
        }
        if (harm == Harm.EVICTION) {
            evict();
        } else {
            raiseBaseFee((10 + dice.nextInt(40)) * 1_000_000_000L);
        }
        return true;
    }

    /** Undoes {@code depth} blocks, if one of them holds a transaction that has at least {@code confirmations}. */
    private boolean reorganise(int confirmations, int depth) {
        long head = node.blockNumber();
        long finalized = Long.decode(block("finalized").path("number").asText("0"));
        boolean possible = head - depth >= Math.max(lastSetupBlock, finalized)
                && !isAboutToFinalize(head)
                && LongStream.rangeClosed(head - depth + 1, head - confirmations + 1)
                        .anyMatch(number ->
                                !block(hex(number)).path("transactions").isEmpty());
        if (possible) {
            undo(depth);
        }
        return possible;
    }

    private JsonNode block(String name) {
        return node.rpc("eth_getBlockByNumber", name, false);
    }

    private static String hex(long number) {
        return "0x" + Long.toHexString(number);
    }

    private static final class OnAnvil extends HarmedChain {
        private static final int BLOCK_MILLIS = 400;

        OnAnvil(Anvil anvil) {
            super(anvil);
            anvil.rpc("evm_setAutomine", false);
        }

        @Override
        List<Harm> harms() {
            return List.of(Harm.EVICTION, Harm.REORG, Harm.FEE_SPIKE, Harm.DEEP_REORG);
        }

        @Override
        void nextBlock() {
            node.rpc("anvil_mine", "0x1");
            Work.pause(BLOCK_MILLIS);
        }

        @Override
        void undo(int blocks) {
            node.rpc("anvil_reorg", blocks, List.of());
        }

        @Override
        void evict() {
            node.rpc("anvil_dropAllTransactions");
        }

        @Override
        void raiseBaseFee(long wei) {
            node.rpc("anvil_setNextBlockBaseFeePerGas", hex(wei));
        }

        @Override
        boolean isAboutToFinalize(long head) {
            return false;
        }
    }

    /** geth mines by its own clock. After a rewind its chain is shorter until new blocks replace the undone ones. */
    private static final class OnGeth extends HarmedChain {
        /** In developer mode, geth finalizes each block whose number is a multiple of this as it mines it. */
        private static final int EPOCH = 32;

        private static final long TIP_THAT_NOBODY_PAYS = 1_000_000_000_000_000L;

        OnGeth(NodeRpc geth) {
            super(geth);
        }

        @Override
        List<Harm> harms() {
            return List.of(Harm.EVICTION, Harm.REORG, Harm.DEEP_REORG);
        }

        /** Half a block's time passes as well, so that the pool has transactions again. */
        @Override
        void nextBlock() {
            long head = node.blockNumber();
            Work.until("geth's next block", Duration.ofMinutes(1), () -> node.blockNumber() > head);
            Work.pause(500);
        }

        @Override
        void undo(int blocks) {
            node.rpc("debug_setHead", hex(node.blockNumber() - blocks));
        }

        /** geth drops the transactions whose tip is below a new minimum. */
        @Override
        void evict() {
            node.rpc("miner_setGasPrice", hex(TIP_THAT_NOBODY_PAYS));
            node.rpc("miner_setGasPrice", "0x1");
        }

        @Override
        void raiseBaseFee(long wei) {
            throw new UnsupportedOperationException("geth's base fee cannot be set");
        }

        @Override
        boolean isAboutToFinalize(long head) {
            return head % EPOCH >= EPOCH - 3;
        }
    }
}
