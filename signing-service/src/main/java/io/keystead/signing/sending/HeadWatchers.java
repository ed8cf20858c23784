package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.signing.sending.blocks.HeadWatcher;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** One {@link HeadWatcher} for each network. It polls only while some transaction of that network waits for a block. */
@Singleton
public class HeadWatchers {
    private final Pool database;
    private final ChainFamilies chains;
    private final Map<String, HeadWatcher> watchers = new ConcurrentHashMap<>();

    HeadWatchers(Pool database, ChainFamilies chains) {
        this.database = database;
        this.chains = chains;
    }

    public HeadWatcher of(AnyNetwork network) {
        return watchers.computeIfAbsent(
                network.id(),
                id -> new HeadWatcher(
                        chains.of(network).blocks(network),
                        new StoredQueues(database, id),
                        network.pollInterval(),
                        System::nanoTime));
    }

    Uni<?> pollIfAwaited(AnyNetwork network) {
        return Sql.first(database, "select from slot where network = $1 limit 1", row -> true, network.id())
                .call(awaited -> awaited.isPresent()
                        ? of(network).poll()
                        : Uni.createFrom().voidItem());
    }

    private record StoredQueues(Pool database, String network) implements HeadWatcher.Queues {

        @Override
        public Uni<Map<String, String>> unmined() {
            return Sql.list(
                            database,
                            "select unnest(hashes), sender from slot where network = $1 and block is null",
                            row -> Map.entry(row.getString(0), row.getString(1)),
                            network)
                    .map(rows -> rows.stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, same) -> first)));
        }

        @Override
        public Uni<?> wake(HeadWatcher.Change change) {
            boolean recheck = change.skipped() || change.undoneAbove() != HeadWatcher.Change.NO_REORG;
            return QueueWakes.senders(database, network, change.senders())
                    .call(() -> recheck
                            ? QueueWakes.toRecheck(database, network, change.skipped(), change.undoneAbove())
                            : Uni.createFrom().voidItem());
        }
    }
}
