package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** Answers for a wallet's nonces to callers that choose their own. Only {@link NonceAssigner} gives one out. */
@Singleton
public class QueuedNonces {
    private final Pool database;

    QueuedNonces(Pool database) {
        this.database = database;
    }

    /** The nonce of a transaction that was queued now, if all those ahead of it get signed. */
    public Uni<Long> next(KeyIdentity wallet, AnyNetwork network, long nodesNext) {
        return Sql.list(database, """
                        select greatest($3::bigint, (select next_nonce from lane where network = $1 and sender = $2))
                            + (select count(*) from txn where network = $1 and sender = $2 and state = 'QUEUED'
                               and not (quote::jsonb ->> 'relayed')::boolean)""", row -> row.getLong(0), network.id(), wallet.address(), nodesNext)
                .map(found -> found.get(0));
    }

    /** Whether the wallet has accepted a transaction that no block has yet. */
    public Uni<Boolean> anyUnmined(KeyIdentity wallet, AnyNetwork network) {
        return Sql.first(
                        database,
                        "select from txn where wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT') limit 1",
                        row -> true,
                        wallet.id(),
                        network.id())
                .map(Optional::isPresent);
    }

    /** Whether a transaction that the wallet queued before that time is still not signed. */
    public Uni<Boolean> anyUnsignedSince(KeyIdentity wallet, AnyNetwork network, Instant time) {
        return Sql.first(
                        database,
                        "select from txn where network = $1 and sender = $2 and state = 'QUEUED' and queued_at < $3 limit 1",
                        row -> true,
                        network.id(),
                        wallet.address(),
                        time)
                .map(Optional::isPresent);
    }

    /** The newest transaction that asked for this nonce, and has it or is waiting for it. */
    public Uni<Optional<Transaction>> holder(KeyIdentity wallet, AnyNetwork network, long nonce) {
        return Sql.first(
                database,
                TransactionStore.SELECT + "wallet_id = $1 and network = $2 and asked_nonce = $3"
                        + " and (state <> 'FAILED' or exists (select from txn_hash where txn_id = txn.id))"
                        + " order by queued_at desc limit 1",
                TransactionStore::read,
                wallet.id(),
                network.id(),
                nonce);
    }

    /**
     * Binds a transaction to a nonce, in the database transaction that queues it and so holds its queue. It then gets that
     * nonce, or fails unsigned.
     */
    public static Uni<?> ask(SqlClient transaction, Transaction queued, long nonce) {
        return Sql.update(transaction, """
                        update txn set asked_nonce = $4 where id = $1 and not exists (
                            select from txn
                            where wallet_id = $2 and network = $3 and asked_nonce = $4 and state <> 'FAILED')""", queued.id(), queued.walletId(), queued.network(), nonce)
                .invoke(rows -> {
                    if (rows == 0) {
                        throw Failure.wrongNonce(nonce, nonce + 1).toException();
                    }
                });
    }
}
