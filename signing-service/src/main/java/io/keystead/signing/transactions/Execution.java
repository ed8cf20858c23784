package io.keystead.signing.transactions;

import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.sending.Chains;
import io.keystead.signing.sending.LaneScheduler;
import io.keystead.signing.sending.Lanes;
import io.keystead.signing.sponsorship.Budgets;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Accepts a quote, once. It promises that the transaction will be driven to an end, and touches no chain itself. */
@Singleton
class Execution {
    static final int MAX_UNFINISHED_PER_WALLET = 1000;

    private final Pool database;
    private final Settings settings;
    private final InternalAuth projects;
    private final TxnStore txns;
    private final Chains chains;
    private final Budgets budgets;
    private final LaneScheduler scheduler;

    Execution(
            Pool database,
            Settings settings,
            InternalAuth projects,
            TxnStore txns,
            Chains chains,
            Budgets budgets,
            LaneScheduler scheduler) {
        this.database = database;
        this.settings = settings;
        this.projects = projects;
        this.txns = txns;
        this.chains = chains;
        this.budgets = budgets;
        this.scheduler = scheduler;
    }

    Uni<Status> status(Caller caller, String txnId) {
        return txns.owned(database, caller, txnId).map(Status::of);
    }

    Uni<Status> execute(Caller caller, String txnId, @Nullable String feeToken) {
        return txns.owned(database, caller, txnId).chain(txn -> {
            Status before = Status.of(txn);
            if (txn.state() != TxnState.QUOTED) {
                return Uni.createFrom().item(before);
            }
            Network network = settings.network(txn.network());
            Txn queued =
                    txn.queued(new Acceptance(caller, Instant.now(), txn.quote().choose(feeToken)));
            return chains.of(network)
                    .requireAcceptable(queued, network)
                    .chain(() -> database.withTransaction(transaction -> enqueue(transaction, queued, network)))
                    .chain(won -> {
                        scheduler.wake(network);
                        return won ? Uni.createFrom().item(Status.of(queued)) : status(caller, txnId);
                    });
        });
    }

    /** Takes locks in the order that the sender does: lane, transaction, budget. */
    private Uni<Boolean> enqueue(SqlClient transaction, Txn queued, Network network) {
        return Lanes.wake(transaction, network, queued.key())
                .chain(() -> txns.accept(transaction, queued))
                .call(won -> !won
                        ? Uni.createFrom().voidItem()
                        : requireRoom(transaction, queued)
                                .chain(() -> budgets.reserve(
                                        transaction,
                                        projects.project(queued.preparedBy().projectId()),
                                        network,
                                        queued)));
    }

    private Uni<Long> requireRoom(SqlClient transaction, Txn queued) {
        return txns.countUnfinished(transaction, queued).invoke(count -> {
            if (count > MAX_UNFINISHED_PER_WALLET) {
                throw ApiException.rateLimited(
                        "The wallet already has " + MAX_UNFINISHED_PER_WALLET + " unfinished transactions.",
                        Duration.ofSeconds(10));
            }
        });
    }
}
