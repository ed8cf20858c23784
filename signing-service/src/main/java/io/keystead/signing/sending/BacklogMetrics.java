package io.keystead.signing.sending;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Shows how much is waiting on each network, and for how long, so that an operator hears of a stuck queue first. */
@Singleton
class BacklogMetrics {
    private record Waiting(long count, double oldestSeconds) {}

    private static final Waiting NOTHING = new Waiting(0, 0);

    private final Pool database;
    private volatile Map<String, Waiting> byNetwork = Map.of();

    BacklogMetrics(Pool database) {
        this.database = database;
    }

    void register(@Observes StartupEvent startup, Settings settings, MeterRegistry metrics) {
        settings.allNetworks().stream().filter(AnyNetwork::hasNode).forEach(network -> {
            Supplier<Waiting> waiting = () -> byNetwork.getOrDefault(network.id(), NOTHING);
            Gauge.builder(
                            "keystead.transactions.unfinished",
                            () -> waiting.get().count())
                    .tag("network", network.name())
                    .register(metrics);
            Gauge.builder(
                            "keystead.transactions.oldest.seconds",
                            () -> waiting.get().oldestSeconds())
                    .tag("network", network.name())
                    .register(metrics);
        });
    }

    @Scheduled(identity = "Measuring the backlog", every = "5s", concurrentExecution = SKIP)
    Uni<Void> measure() {
        return Sql.list(
                        database,
                        """
                        select network, count(*), extract(epoch from now() - min(queued_at))::float8 from txn
                        where state in ('QUEUED', 'SENT', 'INCLUDED') group by network""",
                        row -> Map.entry(row.getString(0), new Waiting(row.getLong(1), row.getDouble(2))))
                .invoke(rows ->
                        byNetwork = rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .replaceWithVoid();
    }
}
