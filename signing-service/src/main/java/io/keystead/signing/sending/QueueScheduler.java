package io.keystead.signing.sending;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs each network's queues. Each network has loops and limits of its own, so a slow node delays no other network. */
@Singleton
public class QueueScheduler {
    private final Pool database;
    private final Map<String, NetworkScheduler> networks = new ConcurrentHashMap<>();

    QueueScheduler(Pool database) {
        this.database = database;
    }

    void start(
            @Observes StartupEvent startup,
            Settings settings,
            BackgroundLoops loops,
            Vertx vertx,
            QueueProcessor processor,
            HeadWatchers heads,
            MeterRegistry metrics) {
        settings.allNetworks().stream()
                .filter(AnyNetwork::hasNode)
                .forEach(network -> networks.put(
                        network.id(),
                        new NetworkScheduler(
                                network, vertx, database, processor, heads, new PassFailures(metrics), loops)));
    }

    /** Looks for due queues now, instead of at the next poll. Nothing depends on it, since every replica polls. */
    public void wake(AnyNetwork network) {
        NetworkScheduler scheduler = networks.get(network.id());
        if (scheduler != null) {
            scheduler.wake();
        }
    }

    /** Runs several times within {@link QueueLeases#LEASE}, so that one slow run loses no lease. */
    @Scheduled(identity = "Renewing leases", every = "1s", concurrentExecution = SKIP)
    Uni<Void> renewLeases() {
        return Sequence.together(
                        networks.values().stream()
                                .flatMap(scheduler -> scheduler.longRunning().stream())
                                .toList(),
                        queue -> QueueLeases.renew(database, queue))
                .replaceWithVoid();
    }

    @Scheduled(identity = "Waking relayers", every = "5s", concurrentExecution = SKIP)
    Uni<Void> wakeRelayers() {
        return Sequence.forEach(
                List.copyOf(networks.values()),
                scheduler -> QueueWakes.relayersWithOrders(database, scheduler.network()));
    }
}
