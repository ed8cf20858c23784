package io.keystead.signing.sending;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.BackgroundLoop;
import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Leases the queues that are due and runs them side by side. Each network has its own limit, so a slow node delays no other network. */
@Singleton
public class QueueScheduler {
    private static final Logger LOG = Logger.getLogger(QueueScheduler.class);
    private static final int MAX_PASSES_PER_NETWORK = 32;
    private static final Duration LONGEST_POLL_PAUSE = Duration.ofMillis(250);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration LOG_PAUSE = Duration.ofSeconds(10);

    private final Vertx vertx;
    private final Pool database;
    private final QueueProcessor processor;
    private final MeterRegistry metrics;
    private final Map<String, BackgroundLoop> pollers = new ConcurrentHashMap<>();
    private final Set<NonceQueue> running = ConcurrentHashMap.newKeySet();
    private final Map<String, Instant> lastLogged = new ConcurrentHashMap<>();

    QueueScheduler(Vertx vertx, Pool database, QueueProcessor processor, MeterRegistry metrics) {
        this.vertx = vertx;
        this.database = database;
        this.processor = processor;
        this.metrics = metrics;
    }

    void start(@Observes StartupEvent startup, Settings settings, BackgroundLoops loops) {
        settings.allNetworks().stream().filter(AnyNetwork::hasNode).forEach(network -> {
            Duration pause = Collections.min(List.of(network.pollInterval(), LONGEST_POLL_PAUSE));
            pollers.put(network.id(), loops.start("Sending on " + network, pause, () -> claim(network)));
        });
    }

    /** Runs several times within {@link QueueLeases#LEASE}, so that one slow run loses no lease. */
    @Scheduled(identity = "Renewing leases", every = "1s", concurrentExecution = SKIP)
    Uni<Void> renewLeases() {
        return Sequence.forEach(List.copyOf(running), queue -> QueueLeases.renew(database, queue));
    }

    /** Looks for due queues now, instead of at the next poll. Nothing depends on it, since every replica polls. */
    public void wake(AnyNetwork network) {
        BackgroundLoop poller = pollers.get(network.id());
        if (poller != null) {
            poller.wake();
        }
    }

    private Uni<Boolean> claim(AnyNetwork network) {
        int room = MAX_PASSES_PER_NETWORK
                - (int) running.stream()
                        .filter(queue -> queue.network().id().equals(network.id()))
                        .count();
        if (room <= 0) {
            return Uni.createFrom().item(false);
        }
        return QueueLeases.claim(database, network, room)
                .invoke(queues -> queues.forEach(this::launch))
                .replaceWith(false);
    }

    private void launch(NonceQueue queue) {
        running.add(queue);
        Contexts.<Integer>isolated(
                        vertx,
                        () -> processor
                                .run(queue)
                                .onFailure()
                                .recoverWithItem(failure -> {
                                    report(queue, failure);
                                    return Optional.of(Collections.max(
                                            List.of(queue.network().pollInterval(), PAUSE_AFTER_FAILURE)));
                                })
                                .chain(pause -> QueueLeases.release(database, queue, pause)))
                .eventually(() -> {
                    running.remove(queue);
                    wake(queue.network());
                })
                .subscribe()
                .with(released -> {}, failure -> report(queue, failure));
    }

    /** An outage fails every queue at once, so each kind of failure is logged only now and then. */
    private void report(NonceQueue queue, Throwable failure) {
        metrics.counter("keystead.lane.failures", "network", queue.network().name())
                .increment();
        String kind = queue.network().id() + failure.getClass().getName();
        Instant now = Instant.now();
        if (lastLogged.getOrDefault(kind, Instant.EPOCH).plus(LOG_PAUSE).isBefore(now)) {
            lastLogged.put(kind, now);
            boolean expected = failure instanceof QueueLeases.LeaseLostException
                    || failure instanceof NodeException
                    || failure instanceof ApiException;
            LOG.warnf(
                    expected ? null : failure,
                    "The queue of %s on %s will be tried again: %s",
                    queue.sender(),
                    queue.network(),
                    failure.getMessage());
        }
    }
}
