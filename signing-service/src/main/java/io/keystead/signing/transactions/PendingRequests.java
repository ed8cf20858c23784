package io.keystead.signing.transactions;

import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.Endings;
import io.keystead.signing.sending.QueueScheduler;
import io.keystead.signing.sending.QueueWakes;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** Cancels or speeds up one transaction for whoever may see it. What is signed already is left to its queue. */
@Singleton
class PendingRequests {
    /** Each offers a quarter more, so together they can triple the fee. */
    static final int MAX_SPEED_UPS = 5;

    private final Pool database;
    private final Settings settings;
    private final TransactionStore transactions;
    private final ApprovalStore approvals;
    private final Endings endings;
    private final QueueScheduler scheduler;

    PendingRequests(
            Pool database,
            Settings settings,
            TransactionStore transactions,
            ApprovalStore approvals,
            Endings endings,
            QueueScheduler scheduler) {
        this.database = database;
        this.settings = settings;
        this.transactions = transactions;
        this.approvals = approvals;
        this.endings = endings;
        this.scheduler = scheduler;
    }

    /** Repeating it changes nothing. */
    Uni<Status> cancel(Principal principal, String txnId) {
        return transactions
                .owned(database, principal, txnId)
                .chain(txn -> txn.requests().cancel()
                        ? Uni.createFrom().item(txn)
                        : approvals
                                .serially(txn.key(), transaction -> cancel(transaction, txn.id()))
                                .chain(() -> wakeAndRead(txn)))
                .map(txn -> {
                    if (txn.state() == TransactionState.EXPIRED
                            || Failure.CANCELLED.equals(txn.progress().failure())) {
                        return Status.named("cancelled", txn);
                    }
                    if (!isUnmined(txn)) {
                        throw tooLate(txn, "cancelled");
                    }
                    return Status.describe(txn);
                });
    }

    /** Ends a queued transaction unless it has been signed, and answers it as it then stands. */
    Uni<Transaction> failUnlessSigned(Transaction queued, Failure why) {
        return approvals
                .serially(queued.key(), transaction -> failUnlessSigned(transaction, queued, why))
                .chain(() -> wakeAndRead(queued));
    }

    private Uni<?> failUnlessSigned(SqlClient transaction, Transaction txn, Failure why) {
        return QueueWakes.interrupt(transaction, txn.network(), txn.wallet())
                .chain(() -> transactions.get(transaction, txn.id()))
                .call(still -> still.isUnsignedInQueue()
                        ? endings.fail(transaction, List.of(still), why)
                        : Uni.createFrom().voidItem());
    }

    Uni<Status> speedUp(Principal principal, String txnId) {
        return transactions
                .owned(database, principal, txnId)
                .invoke(PendingRequests::requireFaster)
                .call(txn -> TransactionStore.requestSpeedUp(database, txn.id(), MAX_SPEED_UPS))
                .chain(this::wakeAndRead)
                .map(Status::describe);
    }

    /** Each step reads afresh, since the transaction may move on between them. */
    private Uni<?> cancel(SqlClient transaction, UUID id) {
        Supplier<Uni<Transaction>> read = () -> transactions.get(transaction, id);
        return read.get()
                .call(txn -> endBeforeQueue(transaction, txn))
                .chain(read::get)
                .call(txn -> txn.isUnsignedInQueue()
                        ? failUnlessSigned(transaction, txn, Failure.CANCELLED)
                        : Uni.createFrom().voidItem())
                .chain(() -> TransactionStore.requestCancel(transaction, id));
    }

    private Uni<?> endBeforeQueue(SqlClient transaction, Transaction txn) {
        return switch (txn.state()) {
            case QUOTED -> transactions.accept(transaction, TransactionState.QUOTED, txn.in(TransactionState.EXPIRED));
            case HELD ->
                approvals
                        .cancel(transaction, txn.id())
                        .chain(() ->
                                transactions.accept(transaction, TransactionState.HELD, txn.failed(Failure.CANCELLED)));
            default -> Uni.createFrom().voidItem();
        };
    }

    /** If the transaction has moved to another queue since the request was stored, the move has woken that one. */
    private Uni<Transaction> wakeAndRead(Transaction before) {
        return transactions
                .get(database, before.id())
                .call(txn -> !isUnmined(txn)
                        ? Uni.createFrom().voidItem()
                        : QueueWakes.senders(
                                        database,
                                        txn.network(),
                                        List.of(txn.progress().sender()))
                                .invoke(() ->
                                        settings.findAnyNetwork(txn.network()).ifPresent(scheduler::wake)));
    }

    private static void requireFaster(Transaction txn) {
        if (txn.state() == TransactionState.INCLUDED || txn.state().hasEnded()) {
            throw tooLate(txn, "sped up");
        }
        if (txn.requests().cancel()) {
            throw conflict(txn, "is being cancelled");
        }
        if (txn.state() != TransactionState.SENT) {
            throw conflict(txn, "has not been sent yet, so a higher fee would not help. " + WaitingFor.sentenceOf(txn));
        }
        if (txn.quote().relayed() && !txn.quote().sponsored()) {
            throw conflict(txn, "pays its relayer a fixed fee. The relayer raises its own offer as the market rises");
        }
        if (txn.requests().speedUps() >= MAX_SPEED_UPS) {
            throw conflict(txn, "has been sped up " + MAX_SPEED_UPS + " times, which is the limit");
        }
    }

    private static boolean isUnmined(Transaction txn) {
        return txn.state() == TransactionState.QUEUED || txn.state() == TransactionState.SENT;
    }

    private static ApiException tooLate(Transaction txn, String action) {
        return conflict(txn, (txn.state().hasEnded() ? "has ended" : "is in a block") + ", and cannot be " + action);
    }

    private static ApiException conflict(Transaction txn, String problem) {
        return ApiException.invalid("txnId", "names a transaction that " + problem)
                .with("state", txn.state().wireName())
                .withStatus(409);
    }
}
