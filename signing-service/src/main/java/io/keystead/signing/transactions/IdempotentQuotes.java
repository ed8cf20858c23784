package io.keystead.signing.transactions;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.TransactionStore;
import io.keystead.signing.sending.family.CallFormat;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers a request that has an idempotency key. Of all the transactions that one key ever names, at most one is
 * signed: the key passes to a new quote only after the database shows that the last one ended unsigned.
 */
@Singleton
public class IdempotentQuotes {
    private final Pool database;
    private final TransactionStore transactions;
    private final ChainFamilies chains;

    IdempotentQuotes(Pool database, TransactionStore transactions, ChainFamilies chains) {
        this.database = database;
        this.transactions = transactions;
        this.chains = chains;
    }

    /** @param quoter is asked only if the key names no transaction that still counts */
    Uni<Transaction> findOrQuote(IdempotencyKey key, PrepareRequest request, Supplier<Uni<Transaction>> quoter) {
        return find(key, request).chain(found -> {
            if (found.isPresent() && !mayBeQuotedAgain(found.get())) {
                return Uni.createFrom().item(found.get());
            }
            UUID ended = found.map(Transaction::id).orElse(null);
            return Uni.createFrom()
                    .<Transaction>deferred(quoter::get)
                    .onItemOrFailure()
                    .transformToUni((quote, refusal) -> refusal == null
                            ? store(key, request, quote, ended)
                            : rivalOr(refusal, key, request, ended));
        });
    }

    /** The transaction that the request's key names, if it was accepted and a repeat would answer it. Nothing is quoted. */
    public Uni<Optional<Transaction>> accepted(PrepareRequest request) {
        return find(IdempotencyKey.of(request.principal(), Objects.requireNonNull(request.idempotencyKey())), request)
                .map(found -> found.filter(txn -> txn.state() != TransactionState.QUOTED && !mayBeQuotedAgain(txn)));
    }

    /** What a person stopped stays stopped, or a retry would undo their decision. */
    private static boolean mayBeQuotedAgain(Transaction txn) {
        Progress progress = txn.progress();
        Failure failure = progress.failure();
        boolean signed = progress.tracked().signed() != null
                || progress.order() != null
                || progress.mined() != null
                || progress.feePaid().signum() > 0
                // The previous release does not note what it has signed.
                || Failure.NONCE_TAKEN.equals(failure);
        boolean stopped = Status.isCancelled(txn) || (failure != null && failure.reason() == Reason.APPROVAL_REFUSED);
        return (txn.state() == TransactionState.EXPIRED || failure != null) && !signed && !stopped;
    }

    private Uni<Transaction> store(
            IdempotencyKey key, PrepareRequest request, Transaction quote, @Nullable UUID ended) {
        return database.withTransaction(transaction -> claim(transaction, key, request, quote.id(), ended)
                        .call(won -> won
                                ? transactions.insert(transaction, quote)
                                : Uni.createFrom().voidItem()))
                .chain(won ->
                        won ? Uni.createFrom().item(quote) : find(key, request).map(Optional::orElseThrow));
    }

    /** A twin of this request may have won meanwhile, and have spent the balance that this one was refused for. */
    private Uni<Transaction> rivalOr(
            Throwable refusal, IdempotencyKey key, PrepareRequest request, @Nullable UUID ended) {
        return find(key, request)
                .chain(found -> found.isPresent() && !found.get().id().equals(ended)
                        ? Uni.createFrom().item(found.get())
                        : Uni.createFrom().failure(refusal));
    }

    private static Uni<Boolean> claim(
            SqlClient transaction, IdempotencyKey key, PrepareRequest request, UUID txnId, @Nullable UUID ended) {
        return Sql.update(
                        transaction,
                        """
                        insert into idempotency_key (project_id, user_id, session_id, key, txn_id, relay, gas_limit)
                        values ($1, $2, $3, $4, $5, $6, $7)
                        on conflict (project_id, user_id, key, session_id)
                        do update set txn_id = $5 where idempotency_key.txn_id = $8""",
                        key.projectId(),
                        key.ownerId(),
                        key.sessionId(),
                        key.text(),
                        txnId,
                        request.relay(),
                        request.gasLimit(),
                        ended)
                .map(rows -> rows == 1);
    }

    private Uni<Optional<Transaction>> find(IdempotencyKey key, PrepareRequest request) {
        return Sql.first(
                        database,
                        "select txn.*, asked.relay as asked_relay, asked.gas_limit as asked_gas_limit, "
                                + KeyRows.WALLET_COLUMNS
                                + " from idempotency_key asked left join txn on txn.id = asked.txn_id"
                                + " where (asked.project_id, asked.user_id, asked.session_id, asked.key) = ($1, $2, $3, $4)",
                        row -> sameRequest(row, request),
                        key.projectId(),
                        key.ownerId(),
                        key.sessionId(),
                        key.text())
                .chain(found -> found.isPresent() && found.get().isLapsedQuote()
                        ? expire(found.get()).map(Optional::of)
                        : Uni.createFrom().item(found));
    }

    /** An Execute may win instead, so the outcome is read back. */
    private Uni<Transaction> expire(Transaction lapsed) {
        return transactions
                .accept(database, TransactionState.QUOTED, lapsed.in(TransactionState.EXPIRED))
                .chain(() -> transactions.get(database, lapsed.id()));
    }

    private Transaction sameRequest(Row row, PrepareRequest request) {
        if (row.getUUID("id") == null) {
            throw new ApiException(
                            ErrorCode.TRANSACTION_NOT_FOUND,
                            Reason.TX_NOT_FOUND,
                            "idempotencyKey names a transaction that was lost when the database was restored."
                                    + " It may have been paid: look on the chain before you use a new key.")
                    .with("field", IdempotencyKey.FIELD);
        }
        Transaction txn = TransactionStore.read(row);
        String difference = difference(txn, row, request);
        if (difference != null) {
            throw ApiException.invalid(IdempotencyKey.FIELD, "was used for a request that differs in its " + difference)
                    .with("txnId", txn.id().toString())
                    .withStatus(409);
        }
        return txn;
    }

    private @Nullable String difference(Transaction txn, Row row, PrepareRequest request) {
        if (!Inputs.id(request.walletId()).equals(Optional.of(txn.walletId()))) {
            return "walletId";
        }
        if (!txn.network().equals(request.network().id())) {
            return "network";
        }
        CallFormat format = chains.callFormat(request.network());
        if (!format.areSame(format.read(txn.payload()), request.calls())) {
            return "recipient, value or data";
        }
        if (row.getBoolean("asked_relay") != request.relay()) {
            return "mode";
        }
        return Objects.equals(row.getLong("asked_gas_limit"), request.gasLimit()) ? null : "gasLimit";
    }
}
