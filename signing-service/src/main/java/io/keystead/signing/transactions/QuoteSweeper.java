package io.keystead.signing.transactions;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.database.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Marks the quotes that nobody executed. */
@Singleton
class QuoteSweeper {
    private static final int BATCH = 200;

    private final Pool database;
    private final TxnStore txns;

    QuoteSweeper(Pool database, TxnStore txns) {
        this.database = database;
        this.txns = txns;
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loops.start("Expiring quotes", Duration.ofSeconds(2), this::sweep);
    }

    private Uni<Boolean> sweep() {
        return database.withTransaction(transaction -> Sql.list(
                        transaction,
                        "select * from txn where state = 'QUOTED' and expires_at < now() limit $1 for update skip locked",
                        row -> expire(TxnStore.read(row)),
                        BATCH)
                .call(changes -> txns.update(transaction, changes))
                .map(changes -> changes.size() == BATCH));
    }

    private static TxnStore.Change expire(Txn quote) {
        return new TxnStore.Change(quote, quote.with(quote.progress().in(TxnState.EXPIRED)));
    }
}
