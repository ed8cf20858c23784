package io.keystead.bench.sending;

import io.keystead.bench.measure.Work;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.ProviderLimits;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

/** Keeps the chain growing, and meanwhile harms the chain, the provider's replies and signing-service. */
final class Chaos implements AutoCloseable {
    static final int CONFIRMATIONS = 4;
    private static final int BLOCKS_BETWEEN_HARMS = 6;

    private final LocalStack stack;
    private final HarmedChain chain;
    private final ProviderLimits provider;
    private final List<Squeeze> squeezes;
    private final Map<Harm, Integer> counts = new ConcurrentSkipListMap<>();
    private final List<CompletableFuture<Void>> running;
    private volatile boolean harming = true;
    private volatile boolean mining = true;

    Chaos(LocalStack stack, long seed) {
        this.stack = stack;
        chain = HarmedChain.of(stack.node());
        provider = stack.faultProxy().provider();
        squeezes = List.of(
                new Squeeze(100, provider::callsPerSecond, provider::rateLimitedRequests),
                new Squeeze(10, provider::batchCap, provider::refusedBatches));
        var dice = new Random(seed);
        stack.faultProxy().intercept(request -> harming ? fault(request, dice) : Fault.pass());
        running = Stream.<Runnable>of(() -> mine(new Random(seed + 1)), () -> kill(new Random(seed + 2)))
                .map(job -> CompletableFuture.runAsync(job, task -> new Thread(task).start()))
                .toList();
    }

    /** Counts only what found something to harm. */
    Map<Harm, Integer> counts() {
        Map<Harm, Integer> all = new TreeMap<>(counts);
        all.put(Harm.RATE_LIMIT, provider.rateLimitedRequests());
        all.put(Harm.BATCH_CAP, provider.refusedBatches());
        all.values().removeIf(count -> count == 0);
        return all;
    }

    /** The harms that this node allows and that have not happened yet. */
    List<Harm> missing() {
        Set<Harm> done = counts().keySet();
        return Stream.of(Harm.values())
                .filter(harm -> harm != Harm.FEE_SPIKE || chain.harms().contains(harm))
                .filter(harm -> !done.contains(harm))
                .toList();
    }

    /** The chain goes on, and no block is undone after this returns. */
    synchronized void calmDown() {
        squeezes.forEach(Squeeze::lift);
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
        Deque<Harm> turns = new ArrayDeque<>(chain.harms());
        for (int sinceHarm = 0; mining; sinceHarm++) {
            chain.nextBlock();
            synchronized (this) {
                if (harming) {
                    squeezes.forEach(Squeeze::onBlock);
                    // A harm's first time needs no rest before it, so that a short run sees them all.
                    boolean rested = sinceHarm >= BLOCKS_BETWEEN_HARMS;
                    Harm harm = turns.removeFirst();
                    turns.addLast(harm);
                    if ((rested || !counts.containsKey(harm)) && chain.harm(harm, dice)) {
                        counts.merge(harm, 1, Integer::sum);
                        sinceHarm = 0;
                    }
                }
            }
        }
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
