package io.keystead.signing.sending;

import io.keystead.platform.background.BackgroundLoop;
import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.sending.family.Block;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Leases one network's queues as they fall due, and runs them side by side. */
final class NetworkScheduler {
    private static final int MAX_PASSES = 64;
    private static final Duration LONGEST_POLL_PAUSE = Duration.ofMillis(250);
    private static final Duration RENEW_AFTER = Duration.ofSeconds(1);

    /** Routine checks run one in this many poll intervals, so their cost does not grow with the queues that wait. */
    private static final int POLLS_PER_CHECK = 2;

    private final AnyNetwork network;
    private final Vertx vertx;
    private final Pool database;
    private final QueueProcessor processor;
    private final HeadWatchers heads;
    private final PassFailures failures;
    private final Duration pause;
    private final Map<NonceQueue, Instant> running = new ConcurrentHashMap<>();

    /** A check that finds trouble earns two more, since what befell one queue has probably befallen the others. */
    private final AtomicInteger extraChecks = new AtomicInteger();

    private volatile @Nullable BackgroundLoop claiming;
    private volatile @Nullable BackgroundLoop checking;

    NetworkScheduler(
            AnyNetwork network,
            Vertx vertx,
            Pool database,
            QueueProcessor processor,
            HeadWatchers heads,
            PassFailures failures,
            BackgroundLoops loops) {
        this.network = network;
        this.vertx = vertx;
        this.database = database;
        this.processor = processor;
        this.heads = heads;
        this.failures = failures;
        this.pause = Collections.min(List.of(network.pollInterval(), LONGEST_POLL_PAUSE));
        claiming = loops.start("Sending on " + network, pause, this::claim);
        checking = loops.start(
                "Checking the queues of " + network,
                network.pollInterval().multipliedBy(POLLS_PER_CHECK),
                this::claimChecks);
        loops.start("Watching the head of " + network, network.pollInterval(), this::watch);
    }

    AnyNetwork network() {
        return network;
    }

    void wake() {
        wake(claiming);
    }

    List<NonceQueue> longRunning() {
        Instant before = Instant.now().minus(RENEW_AFTER);
        return running.entrySet().stream()
                .filter(pass -> pass.getValue().isBefore(before))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Uni<Boolean> watch() {
        return heads.pollIfAwaited(network).invoke(() -> wake()).replaceWith(false);
    }

    private Uni<Boolean> claim() {
        int room = MAX_PASSES - running.size();
        if (room <= 0) {
            return Uni.createFrom().item(false);
        }
        long head = heads.of(network).lastHead().map(Block::number).orElse(-1L);
        return QueueLeases.claim(database, network, room, head)
                .invoke(queues -> queues.forEach(queue -> launch(queue, false)))
                .replaceWith(false);
    }

    private Uni<Boolean> claimChecks() {
        int count = Math.max(1, Math.min(extraChecks.getAndSet(0), MAX_PASSES - running.size()));
        return QueueLeases.claimChecks(database, network, count)
                .invoke(queues -> queues.forEach(queue -> launch(queue, true)))
                .replaceWith(false);
    }

    private void launch(NonceQueue queue, boolean isCheck) {
        running.put(queue, Instant.now());
        Contexts.<NextPass>isolated(
                        vertx,
                        () -> Uni.createFrom()
                                .deferred(() -> processor.run(queue, isCheck))
                                .onFailure()
                                .recoverWithItem(failure -> {
                                    failures.report(queue, failure);
                                    return NextPass.afterFailure(queue);
                                })
                                .call(next -> QueueLeases.release(database, queue, next, gatherAfter(next))))
                .eventually(() -> {
                    running.remove(queue);
                    wake();
                })
                .subscribe()
                .with(
                        next -> {
                            if (isCheck && next.mended()) {
                                extraChecks.addAndGet(2);
                                wake(checking);
                            }
                        },
                        failure -> failures.report(queue, failure));
    }

    /** A queue that fails is not run again at once merely because it was woken. */
    private Duration gatherAfter(NextPass next) {
        return next.signed() || next.failed() ? pause : Duration.ZERO;
    }

    private static void wake(@Nullable BackgroundLoop loop) {
        if (loop != null) {
            loop.wake();
        }
    }
}
