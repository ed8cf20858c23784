package io.keystead.signing.wallets;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;
import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Outbox;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * Announces every wallet once, after an upgrade or when an operator asks, so that the indexer learns whose each is. A batch
 * commits with the progress that it makes, and all replicas together send about one a second.
 */
@Singleton
class WalletAnnouncement {
    private static final Logger LOG = Logger.getLogger(WalletAnnouncement.class);
    static final int BATCH = 1000;
    private static final UUID FIRST = new UUID(0, 0);

    /** It waits while the outbox has a backlog, so that other events never queue behind more than two batches. */
    private static final String CLAIM = """
            select after_wallet from wallet_announcement
            where due_at <= now() and not exists (select from outbox offset %d)
            for update skip locked""".formatted(BATCH);

    private final Pool database;
    private final Outbox outbox;

    WalletAnnouncement(Pool database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    @Scheduled(identity = "Announcing wallets", every = "1s", concurrentExecution = SKIP)
    Uni<Void> announceBatch() {
        return database.withTransaction(transaction -> Sql.first(
                        transaction, CLAIM, row -> requireNonNullElse(row.getUUID(0), FIRST))
                .chain(after ->
                        after.isEmpty() ? Uni.createFrom().voidItem() : announceAfter(transaction, after.get())));
    }

    private Uni<Void> announceAfter(SqlClient transaction, UUID after) {
        return Sql.list(
                        transaction,
                        "select " + WalletDetails.COLUMNS + " from wallet where id > $1 order by id limit " + BATCH,
                        WalletDetails::read,
                        after)
                .call(wallets -> outbox.append(
                        transaction,
                        wallets.stream().map(WalletDescribed::event).toList()))
                .chain(wallets -> advance(transaction, wallets))
                .replaceWithVoid();
    }

    /** The pause is a little short of the job's period, so that a lone replica does not miss every other turn. */
    private static Uni<Integer> advance(SqlClient transaction, List<WalletDetails> announced) {
        if (announced.size() < BATCH) {
            return Sql.update(transaction, "update wallet_announcement set after_wallet = null, due_at = null")
                    .invoke(() -> LOG.info("Every wallet has been announced"));
        }
        return Sql.update(
                transaction,
                "update wallet_announcement set after_wallet = $1, due_at = now() + interval '900 milliseconds'",
                announced.get(BATCH - 1).key().id());
    }
}
