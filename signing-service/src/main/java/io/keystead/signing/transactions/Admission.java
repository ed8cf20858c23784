package io.keystead.signing.transactions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.sending.Chains;
import io.keystead.signing.sending.Lanes;
import io.keystead.signing.sessions.SessionLimits;
import io.keystead.signing.sponsorship.Budgets;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Puts a transaction in its wallet's queue. It takes locks in the order that the sender does: lane, transaction, budget, session. */
@Singleton
class Admission {
    static final int MAX_UNFINISHED_PER_WALLET = 1000;

    private final InternalAuth projects;
    private final TxnStore txns;
    private final Budgets budgets;
    private final SessionLimits sessions;
    private final Chains chains;

    Admission(InternalAuth projects, TxnStore txns, Budgets budgets, SessionLimits sessions, Chains chains) {
        this.sessions = sessions;
        this.chains = chains;
        this.projects = projects;
        this.txns = txns;
        this.budgets = budgets;
    }

    /** Answers false if the transaction is no longer in the state that it was read in. */
    Uni<Boolean> enqueue(SqlClient transaction, TxnState from, Txn queued, AnyNetwork network) {
        return Lanes.wake(transaction, network, queued.key())
                .chain(() -> txns.accept(transaction, from, queued))
                .call(won -> !won
                        ? Uni.createFrom().voidItem()
                        : requireRoom(transaction, queued)
                                .chain(() -> budgets.reserve(
                                        transaction,
                                        projects.project(queued.preparedBy().projectId()),
                                        network,
                                        queued))
                                .chain(() -> sessions.reserve(
                                        transaction,
                                        queued,
                                        network,
                                        chains.of(network).calls(queued))));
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
