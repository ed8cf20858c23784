package io.keystead.bench.sending;

import io.keystead.bench.measure.Work;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

/** Mines the chain block by block, and meanwhile harms the chain, the node's replies and signing-service. */
final class Chaos implements AutoCloseable {
    static final int CONFIRMATIONS = 4;
    private static final int BLOCK_MILLIS = 400;
    private static final int BLOCKS_BETWEEN_HARMS = 6;

    enum Harm {
        KILL,
        DROPPED_REQUEST,
        DROPPED_REPLY,
        DELAYED_REPLY,
        EVICTION,
        FEE_SPIKE,
        REORG
    }

    private final LocalStack stack;
    private final Anvil anvil;
    private final Map<Harm, Integer> counts = new ConcurrentSkipListMap<>();
    private final List<CompletableFuture<Void>> running;
    private volatile boolean harming = true;
    private volatile boolean mining = true;

    Chaos(LocalStack stack, long seed) {
        this.stack = stack;
        this.anvil = stack.anvil();
        anvil.rpc("evm_setAutomine", false);
        var dice = new Random(seed);
        stack.faultProxy().intercept(request -> harming ? fault(request, dice) : Fault.pass());
        running = Stream.<Runnable>of(() -> mine(new Random(seed + 1)), () -> kill(new Random(seed + 2)))
                .map(job -> CompletableFuture.runAsync(job, task -> new Thread(task).start()))
                .toList();
    }

    /** Counts only what found something to harm. */
    Map<Harm, Integer> counts() {
        return new TreeMap<>(counts);
    }

    /** The chain goes on. */
    void calmDown() {
        harming = false;
    }

    @Override
    public void close() {
        harming = false;
        mining = false;
        running.forEach(CompletableFuture::join);
    }

    /** A fault takes its whole batch with it, so these rates hit far more requests than they name. */
    private Fault fault(FaultProxy.Request request, Random dice) {
        return switch (dice.nextInt(request.is("eth_sendRawTransaction") ? 15 : 300)) {
            case 0 -> counted(Harm.DROPPED_REQUEST, Fault.dropRequest());
            case 1 -> counted(Harm.DROPPED_REPLY, Fault.dropReply());
            case 2 -> counted(Harm.DELAYED_REPLY, Fault.delayReply(Duration.ofMillis(dice.nextInt(2000))));
            default -> Fault.pass();
        };
    }

    private void mine(Random dice) {
        Deque<Harm> turns = new ArrayDeque<>(List.of(Harm.EVICTION, Harm.REORG, Harm.FEE_SPIKE));
        for (int sinceHarm = 0; mining; sinceHarm++) {
            Work.pause(BLOCK_MILLIS);
            if (harming && sinceHarm >= BLOCKS_BETWEEN_HARMS) {
                Harm harm = turns.removeFirst();
                turns.addLast(harm);
                if (harmChain(harm, dice)) {
                    counts.merge(harm, 1, Integer::sum);
                    sinceHarm = 0;
                }
            }
            anvil.mine(1);
        }
    }

    private boolean harmChain(Harm harm, Random dice) {
        if (harm == Harm.REORG) {
            boolean hasTransactions = !anvil.rpc("eth_getBlockByNumber", "latest", false)
                    .path("transactions")
                    .isEmpty();
            if (hasTransactions) {
                anvil.rpc("anvil_reorg", 1 + dice.nextInt(CONFIRMATIONS - 1), List.of());
            }
            return hasTransactions;
        }
        if (anvil.rpc("txpool_status").path("pending").asText().equals("0x0")) {
            return false;
        }
        if (harm == Harm.EVICTION) {
            anvil.rpc("anvil_dropAllTransactions");
        } else {
            anvil.rpc(
                    "anvil_setNextBlockBaseFeePerGas",
                    "0x" + Long.toHexString((10 + dice.nextInt(40)) * 1_000_000_000L));
        }
        return true;
    }

    private void kill(Random dice) {
        List<Replica> replicas = stack.replicas(Service.SIGNING);
        for (int turn = 0; harming; turn++) {
            Work.pause(2000 + dice.nextInt(4000));
            Replica victim = replicas.get(turn % replicas.size());
            if (harming) {
                victim.kill();
                counts.merge(Harm.KILL, 1, Integer::sum);
                victim.start();
            }
        }
    }

    private Fault counted(Harm harm, Fault fault) {
        counts.merge(harm, 1, Integer::sum);
        return fault;
    }
}
