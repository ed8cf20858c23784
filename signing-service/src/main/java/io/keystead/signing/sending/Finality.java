package io.keystead.signing.sending;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.signing.sending.blocks.HeadWatcher;
import io.keystead.signing.sending.family.Block;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Watches transactions that have ended until the chain calls their blocks final, or a reorg undoes them. */
@Singleton
class Finality {
    /** With an hour's wait, this stands in for finality on a chain whose nodes know no such term. */
    private static final int BLOCKS_WITHOUT_A_TAG = 1000;

    private static final int POLLS_PER_CHECK = 15;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);
    private static final int BATCH = 500;

    private final Pool database;
    private final HeadWatchers heads;
    private final TransactionStore transactions;
    private final Reorgs reorgs;
    private final Map<String, Check> lastChecks = new ConcurrentHashMap<>();

    Finality(Pool database, HeadWatchers heads, TransactionStore transactions, Reorgs reorgs) {
        this.database = database;
        this.heads = heads;
        this.transactions = transactions;
        this.reorgs = reorgs;
    }

    private record Check(Instant at, long reorgsSeen) {}

    private record Awaited(long number, String hash) {}

    void start(@Observes StartupEvent startup, Settings settings, BackgroundLoops loops) {
        settings.allNetworks().stream()
                .filter(AnyNetwork::hasNode)
                .forEach(network -> loops.start(
                        "Awaiting finality on " + network,
                        Collections.min(List.of(network.pollInterval().multipliedBy(POLLS_PER_CHECK), LONGEST_PAUSE)),
                        () -> checkIfDue(network).replaceWith(false)));
    }

    /** A reorg grows less likely with time, so on a quiet network the checks grow rarer too. */
    private Uni<?> checkIfDue(AnyNetwork network) {
        HeadWatcher watcher = heads.of(network);
        return Sql.first(
                        database,
                        "select ended_at from unfinalized where network = $1 order by block desc limit 1",
                        row -> Sql.instant(row, "ended_at"),
                        network.id())
                .call(newest -> {
                    var now = new Check(Instant.now(), watcher.reorgs());
                    if (newest.isEmpty() || !isDue(lastChecks.get(network.id()), now, newest.get())) {
                        return Uni.createFrom().voidItem();
                    }
                    return check(network, watcher).invoke(() -> lastChecks.put(network.id(), now));
                });
    }

    private static boolean isDue(@Nullable Check last, Check now, Instant newest) {
        if (last == null || last.reorgsSeen() != now.reorgsSeen()) {
            return true;
        }
        Duration pause =
                Collections.min(List.of(Duration.between(newest, last.at()).dividedBy(2), LONGEST_PAUSE));
        return !last.at().plus(pause).isAfter(now.at());
    }

    private Uni<Void> check(AnyNetwork network, HeadWatcher watcher) {
        return watcher.head()
                .chain(head -> lastFinalBlock(network, watcher, head.number()))
                .chain(finalized -> Sql.list(
                                database,
                                "select distinct block, block_hash from unfinalized where network = $1 order by block",
                                row -> new Awaited(row.getLong(0), row.getString(1)),
                                network.id())
                        .chain(awaited -> sortOut(network, watcher, awaited, finalized)));
    }

    private Uni<Long> lastFinalBlock(AnyNetwork network, HeadWatcher watcher, long head) {
        return watcher.finalized()
                .chain(tag -> tag.isPresent()
                        ? Uni.createFrom().item(Math.min(head, tag.getAsLong()))
                        : Sql.first(database, """
                                select block from unfinalized
                                where network = $1 and block <= $2 and ended_at < now() - interval '1 hour'
                                order by block desc limit 1""", row -> row.getLong(0), network.id(), head - BLOCKS_WITHOUT_A_TAG)
                                .map(old -> old.orElse(-1L)));
    }

    private Uni<Void> sortOut(AnyNetwork network, HeadWatcher watcher, List<Awaited> awaited, long finalized) {
        List<Awaited> ready =
                awaited.stream().filter(block -> block.number() <= finalized).toList();
        List<String> proven = new ArrayList<>();
        return provenFrom(watcher, ready)
                .chain(from -> Sequence.forEach(
                        awaited,
                        block -> hashNow(watcher, block, block.number() < from).call(hash -> {
                            // A node that lacks the block may only lag, so it takes another block to undo one.
                            if (hash.isPresent() && !hash.get().equals(block.hash())) {
                                return reorgs.undo(network, block.number(), block.hash());
                            }
                            if (hash.isPresent() && block.number() <= finalized) {
                                proven.add(block.hash());
                            }
                            return Uni.createFrom().voidItem();
                        })))
                .chain(() -> proven.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : Sequence.repeatWhileTrue(() -> finalize(network, finalized, proven)));
    }

    /** Reads the newest final block afresh. Answers the lowest block whose remembered hash that proves. */
    private static Uni<Long> provenFrom(HeadWatcher watcher, List<Awaited> ready) {
        if (ready.isEmpty()) {
            return Uni.createFrom().item(0L);
        }
        long newest = ready.get(ready.size() - 1).number();
        return watcher.read(newest, Set.of())
                .chain(fresh -> watcher.hashAt(newest)
                        .map(known -> fresh.isPresent()
                                        && fresh.map(Block::hash).equals(known)
                                ? watcher.linkedFrom(newest, ready.get(0).number())
                                : newest + 1));
    }

    /** Memory is enough to leave a transaction as it is, but only the node's own word undoes one. */
    private static Uni<Optional<String>> hashNow(HeadWatcher watcher, Awaited block, boolean afresh) {
        Uni<Optional<String>> asked = Uni.createFrom()
                .deferred(() -> watcher.read(block.number(), Set.of()).map(found -> found.map(Block::hash)));
        return afresh
                ? asked
                : watcher.hashAt(block.number())
                        .chain(known -> known.isEmpty() || known.get().equals(block.hash())
                                ? Uni.createFrom().item(known)
                                : asked);
    }

    private Uni<Boolean> finalize(AnyNetwork network, long finalized, List<String> blockHashes) {
        return database.withTransaction(transaction -> Sql.list(
                        transaction,
                        """
                        with done as (
                            delete from unfinalized where txn_id = any (array (
                                select txn_id from unfinalized
                                where network = $1 and block <= $2 and block_hash in (select unnest($3::text[]))
                                order by block limit $4 for update skip locked))
                            returning txn_id)
                        """ + TransactionStore.SELECT + "id = any (array (select txn_id from done))",
                        TransactionStore::read,
                        network.id(),
                        finalized,
                        blockHashes.toArray(String[]::new),
                        BATCH)
                .call(done -> transactions.update(
                        transaction,
                        done.stream()
                                .map(txn -> new TransactionStore.Change(
                                        txn, txn.tracked(tracking -> tracking.withReversible(false))))
                                .toList()))
                .map(done -> done.size() == BATCH));
    }
}
