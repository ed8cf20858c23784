package io.keystead.indexer.networks;

import io.keystead.indexer.follow.FollowerMetrics;
import io.keystead.indexer.follow.FollowerThread;
import io.keystead.indexer.store.Database;
import io.keystead.indexer.store.Store;
import io.keystead.platform.events.Outbox;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.Config;

/** Runs a follower for each network for as long as the service runs. */
@Singleton
class Followers {
    /** Longer than a follower can wait for a node, including every retry. */
    private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(2);

    private static final Duration PROBE_AFTER = Duration.ofSeconds(15);

    private final List<FollowerThread> threads = new ArrayList<>();

    Followers(IndexedNetworks networks, Outbox outbox, MeterRegistry metrics, Config config) {
        for (IndexedNetwork network : networks.all()) {
            Database database = database(config, network);
            threads.add(new FollowerThread(
                    network.followerConfig(),
                    network.chain(),
                    () -> new Store(database, network.id(), outbox::payload),
                    new FollowerMetrics(metrics, network.name())));
        }
    }

    static Database database(Config config, IndexedNetwork network) {
        return new Database(
                config.getValue("quarkus.datasource.jdbc.url", String.class),
                config.getValue("quarkus.datasource.username", String.class),
                () -> config.getOptionalValue("quarkus.datasource.password", String.class)
                        .orElse(""),
                config.getValue("keystead.schema", String.class),
                IDLE_TIMEOUT.plus(network.followerConfig().pollInterval()),
                PROBE_AFTER);
    }

    void start(@Observes @Priority(100) StartupEvent startup) {
        threads.forEach(FollowerThread::start);
    }

    void stop(@Observes @Priority(1) ShutdownEvent shutdown) {
        threads.forEach(FollowerThread::close);
    }
}
