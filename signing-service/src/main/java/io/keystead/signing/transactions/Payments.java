package io.keystead.signing.transactions;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.limits.SponsorBudgets;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Quotes and executes in one step, for a backend that has no user to show a quote to. */
@Singleton
public class Payments {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(20);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(250);

    private final Pool database;
    private final TransactionStore transactions;
    private final Preparation preparation;
    private final Execution execution;
    private final PendingRequests pending;

    Payments(
            Pool database,
            TransactionStore transactions,
            Preparation preparation,
            Execution execution,
            PendingRequests pending) {
        this.database = database;
        this.transactions = transactions;
        this.preparation = preparation;
        this.execution = execution;
        this.pending = pending;
    }

    /**
     * Answers the transaction as it stands once it is queued or held, or as an idempotency key finds it, which may be
     * failed. With {@code relay} the project must sponsor it, so the wallet never pays a fee that nobody asked it to.
     * If this fails with a status below 500, nothing was accepted.
     */
    public Uni<Transaction> send(PrepareRequest request) {
        return send(request, () -> Uni.createFrom().voidItem());
    }

    /** {@code checks} are whatever else may refuse the request. They run only when a new quote is needed. */
    public Uni<Transaction> send(PrepareRequest request, Supplier<Uni<?>> checks) {
        if (request.relay() && request.calls().get(0).selector().equals(Call.DEPLOYMENT)) {
            throw SponsorBudgets.refusal("A deployment cannot be sponsored, because the wallet must send it itself."
                            + " Fund the wallet, and leave sponsor out. Nothing was sent.")
                    .with("field", "sponsor");
        }
        return preparation
                .store(request, quoter -> checks.get().chain(quoter::get).invoke(txn -> requireSponsor(request, txn)))
                .chain(quote -> execution.execute(request.principal(), quote, null));
    }

    /** For a session. If the project does not sponsor it, the wallet pays the fee, within the session's limits. */
    public Uni<Transaction> sendWithinTerms(PrepareRequest request, Supplier<Uni<?>> checks) {
        return preparation
                .store(request, quoter -> checks.get().chain(quoter::get))
                .chain(quote -> execution.execute(request.principal(), quote, null));
    }

    /** For a session. It is held, and sent only if the guardians approve it. It then counts against none of the session's limits. */
    public Uni<Transaction> askOutsideTerms(
            PrepareRequest request, Supplier<Uni<?>> checks, ApprovalDescription about) {
        return preparation
                .storeOutsideTerms(request, checks)
                .chain(quote -> execution.holdOutsideTerms(request.principal(), quote, about));
    }

    /**
     * Like {@link #send}, but fails with {@link ApprovalNeededException} where that would hold the transaction.
     *
     * @param alongside runs in the database transaction that queues it, and may fail to keep it from being queued
     */
    public Uni<Transaction> sendWithoutHolding(PrepareRequest request, Alongside alongside) {
        return quote(request).chain(quote -> execution.executeWithoutHolding(quote, null, alongside));
    }

    /** For calls that an approval of several payments has named. The caller answers for their being among those. */
    public Uni<Transaction> sendApproved(PrepareRequest request, UUID approvalId, Alongside alongside) {
        return quote(request).chain(quote -> execution.executeWithoutHolding(quote, approvalId, alongside));
    }

    /** Work that commits if and only if the transaction is queued. */
    public interface Alongside {
        Alongside NOTHING = (transaction, queued) -> Uni.createFrom().voidItem();

        Uni<?> run(SqlClient transaction, Transaction queued);
    }

    /** Answers as soon as it has a hash, is held or has ended, and otherwise as it stands after {@code patience}. */
    public Uni<Transaction> awaitSigned(Transaction txn, Duration patience) {
        return poll(
                txn, state -> state == TransactionState.QUEUED, Instant.now().plus(patience), FIRST_PAUSE);
    }

    /** Answers as soon as it is held or has ended, and otherwise as it stands after {@code patience}. */
    public Uni<Transaction> awaitEnd(Transaction txn, Duration patience) {
        return poll(
                txn,
                state -> state != TransactionState.HELD && !state.hasEnded(),
                Instant.now().plus(patience),
                FIRST_PAUSE);
    }

    /** Like {@link #awaitSigned}, but one that is still unsigned by then fails, so that it can never be sent later. */
    public Uni<Transaction> awaitSignedOrFail(Transaction txn, Duration patience, Failure why) {
        return awaitSigned(txn, patience)
                .chain(now -> now.isUnsignedInQueue()
                        ? pending.failUnlessSigned(now, why)
                        : Uni.createFrom().item(now));
    }

    /** The id of any transaction of the wallet that is queued or on its way. */
    public Uni<Optional<UUID>> unfinished(KeyIdentity wallet, AnyNetwork network) {
        return Sql.first(database, """
                select id from txn
                where wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT', 'INCLUDED') limit 1""", row -> row.getUUID("id"), wallet.id(), network.id());
    }

    /** An {@link Alongside} for a payment whose amount holds only while the wallet sends nothing else. */
    public Uni<?> requireOnlyUnfinished(SqlClient transaction, Transaction queued) {
        return transactions.countUnfinished(transaction, queued).invoke(count -> {
            if (count > 1) {
                throw ApiException.rateLimited(
                        "The wallet has just begun another transaction.", Duration.ofSeconds(10));
            }
        });
    }

    public Uni<Transaction> get(Principal principal, String txnId) {
        return transactions.owned(database, principal, txnId);
    }

    public Uni<Transaction> cancel(Principal principal, String txnId) {
        return pending.cancel(principal, txnId).chain(() -> get(principal, txnId));
    }

    public Uni<Transaction> speedUp(Principal principal, String txnId) {
        return pending.speedUp(principal, txnId).chain(() -> get(principal, txnId));
    }

    private Uni<Transaction> quote(PrepareRequest request) {
        return preparation.store(request, quoter -> quoter.get().invoke(txn -> requireSponsor(request, txn)));
    }

    private static void requireSponsor(PrepareRequest request, Transaction txn) {
        if (request.relay() && !txn.quote().sponsored()) {
            throw SponsorBudgets.refusal("The project cannot sponsor this: it has no budget left on this network"
                            + " today, or this is not a transaction that a relayer can send. Nothing was sent.")
                    .with("field", "sponsor");
        }
    }

    private Uni<Transaction> poll(
            Transaction txn, Predicate<TransactionState> waits, Instant deadline, Duration pause) {
        if (!waits.test(txn.state()) || Instant.now().isAfter(deadline)) {
            return Uni.createFrom().item(txn);
        }
        return Uni.createFrom()
                .voidItem()
                .onItem()
                .delayIt()
                .by(pause)
                .plug(Contexts::resumeHere)
                .chain(() -> transactions.get(database, txn.id()))
                .chain(now ->
                        poll(now, waits, deadline, Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE))));
    }
}
