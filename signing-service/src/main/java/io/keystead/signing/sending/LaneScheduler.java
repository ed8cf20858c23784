package io.keystead.signing.sending;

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

/** Leases the lanes that are due and runs them side by side. Each network has a share of its own. */
@Singleton
public class LaneScheduler {
    private static final Logger LOG = Logger.getLogger(LaneScheduler.class);
    private static final int MAX_PASSES_PER_NETWORK = 32;
    private static final Duration LONGEST_LOOK_PAUSE = Duration.ofMillis(250);
    private static final Duration PAUSE_AFTER_TROUBLE = Duration.ofSeconds(1);
    private static final Duration LOG_PAUSE = Duration.ofSeconds(10);

    private final Vertx vertx;
    private final Pool database;
    private final LanePass pass;
    private final MeterRegistry metrics;
    private final Map<String, BackgroundLoop> lookouts = new ConcurrentHashMap<>();
    private final Set<Lane> running = ConcurrentHashMap.newKeySet();
    private final Map<String, Instant> lastLogged = new ConcurrentHashMap<>();

    LaneScheduler(Vertx vertx, Pool database, LanePass pass, MeterRegistry metrics) {
        this.vertx = vertx;
        this.database = database;
        this.pass = pass;
        this.metrics = metrics;
    }

    void start(@Observes StartupEvent startup, Settings settings, BackgroundLoops loops) {
        settings.allNetworks().stream().filter(AnyNetwork::hasNode).forEach(network -> {
            Duration pause = Collections.min(List.of(network.pollInterval(), LONGEST_LOOK_PAUSE));
            lookouts.put(network.id(), loops.start("Sending on " + network, pause, () -> claim(network)));
        });
        loops.start(
                "Renewing leases",
                Lanes.LEASE.dividedBy(4),
                () -> Sequence.forEach(List.copyOf(running), lane -> Lanes.renew(database, lane))
                        .replaceWith(false));
    }

    /** Only saves time: every replica finds due lanes by itself. */
    public void wake(AnyNetwork network) {
        BackgroundLoop lookout = lookouts.get(network.id());
        if (lookout != null) {
            lookout.wake();
        }
    }

    private Uni<Boolean> claim(AnyNetwork network) {
        int room = MAX_PASSES_PER_NETWORK
                - (int) running.stream()
                        .filter(lane -> lane.network().id().equals(network.id()))
                        .count();
        if (room <= 0) {
            return Uni.createFrom().item(false);
        }
        return Lanes.claim(database, network, room)
                .invoke(lanes -> lanes.forEach(this::launch))
                .replaceWith(false);
    }

    private void launch(Lane lane) {
        running.add(lane);
        Contexts.<Integer>isolated(
                        vertx,
                        () -> pass.run(lane)
                                .onFailure()
                                .recoverWithItem(trouble -> {
                                    report(lane, trouble);
                                    return Optional.of(Collections.max(
                                            List.of(lane.network().pollInterval(), PAUSE_AFTER_TROUBLE)));
                                })
                                .chain(pause -> Lanes.release(database, lane, pause)))
                .eventually(() -> {
                    running.remove(lane);
                    wake(lane.network());
                })
                .subscribe()
                .with(released -> {}, trouble -> report(lane, trouble));
    }

    /** An outage fails every lane at once, so each kind of trouble is logged only now and then. */
    private void report(Lane lane, Throwable trouble) {
        metrics.counter("keystead.lane.failures", "network", lane.network().name())
                .increment();
        String kind = lane.network().id() + trouble.getClass().getName();
        Instant now = Instant.now();
        if (lastLogged.getOrDefault(kind, Instant.EPOCH).plus(LOG_PAUSE).isBefore(now)) {
            lastLogged.put(kind, now);
            boolean expected = trouble instanceof NodeException || trouble instanceof ApiException;
            LOG.warnf(
                    expected ? null : trouble,
                    "The queue of %s on %s will be tried again: %s",
                    lane.sender(),
                    lane.network(),
                    trouble.getMessage());
        }
    }
}
