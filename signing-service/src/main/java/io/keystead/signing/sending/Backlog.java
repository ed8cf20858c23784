package io.keystead.signing.sending;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Shows how much is waiting on each network, and for how long, so that an operator hears of a stuck queue first. */
@Singleton
class Backlog {
    private record Waiting(long count, double oldestSeconds) {}

    private static final Waiting NOTHING = new Waiting(0, 0);

    private volatile Map<String, Waiting> byNetwork = Map.of();

    void start(
            @Observes StartupEvent startup,
            Settings settings,
            Pool database,
            BackgroundLoops loops,
            MeterRegistry metrics) {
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
        loops.start(
                "Measuring the backlog",
                Duration.ofSeconds(5),
                () -> Sql.list(
                                database,
                                """
                        select network, count(*), extract(epoch from now() - min(queued_at))::float8 from txn
                        where state in ('QUEUED', 'SENT', 'INCLUDED') group by network""",
                                row -> Map.entry(row.getString(0), new Waiting(row.getLong(1), row.getDouble(2))))
                        .invoke(rows -> byNetwork =
                                rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                        .replaceWith(false));
    }
}
