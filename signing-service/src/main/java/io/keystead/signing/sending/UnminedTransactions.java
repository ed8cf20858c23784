package io.keystead.signing.sending;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Quotes a transaction behind those of its wallet that no block has yet, such as a deposit behind its approval. */
@Singleton
public class UnminedTransactions {
    /** The newest are the likeliest to matter. Both limits keep a simulation to a size that nodes take. */
    private static final int MAX_TRANSACTIONS = 16;

    private static final int MAX_PAYLOAD_CHARACTERS = 512 * 1024;

    /** The refusals that a change of the chain's state could lift. */
    private static final Set<Reason> CURABLE =
            Set.of(Reason.SIMULATION_FAILED, Reason.INSUFFICIENT_BALANCE, Reason.SLIPPAGE_EXCEEDED);

    private static final String NEWEST = TransactionStore.SELECT
            + "wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT') order by queued_at desc limit $3";

    private static final String JUST_MINED = """
            select 1 from txn where wallet_id = $1 and network = $2 and acceptance is not null
            and state in ('INCLUDED', 'EXECUTED') and queued_at > now() - interval '1 hour' and changed_at >= $3""";

    private final Pool database;

    UnminedTransactions(Pool database) {
        this.database = database;
    }

    /**
     * Asks for a quote on the chain as it is. Only if that is refused is it asked again, after the unmined transactions.
     * The queue simulates each transaction once more before it signs, so a quote that proves wrong sends nothing.
     *
     * @param quoter quotes as if the given transactions, oldest first, had been mined
     */
    public Uni<Quote> quoteBehind(
            KeyIdentity wallet, AnyNetwork network, Function<List<Transaction>, Uni<Quote>> quoter) {
        Instant started = Instant.now();
        return quoter.apply(List.of())
                .onFailure(failure -> failure instanceof ApiException refusal && CURABLE.contains(refusal.reason()))
                .recoverWithUni(refusal -> newest(wallet, network)
                        .chain(earlier -> earlier.isEmpty()
                                ? wasMinedSince(wallet, network, started)
                                        .chain(mined -> mined
                                                ? quoter.apply(List.of())
                                                : Uni.createFrom().<Quote>failure(refusal))
                                : quoter.apply(earlier)
                                        .onFailure(NodeException::isRefusal)
                                        .recoverWithUni(() -> Uni.createFrom().failure(refusal))));
    }

    private Uni<List<Transaction>> newest(KeyIdentity wallet, AnyNetwork network) {
        return Sql.list(database, NEWEST, TransactionStore::read, wallet.id(), network.id(), MAX_TRANSACTIONS)
                .map(newestFirst -> {
                    List<Transaction> kept = new ArrayList<>();
                    int size = 0;
                    for (Transaction txn : newestFirst) {
                        size += txn.payload().length();
                        if (size <= MAX_PAYLOAD_CHARACTERS) {
                            kept.add(0, txn);
                        }
                    }
                    return kept;
                });
    }

    /** One may have been mined between the simulation and the query. The second allows for the database's clock. */
    private Uni<Boolean> wasMinedSince(KeyIdentity wallet, AnyNetwork network, Instant time) {
        return Sql.first(
                        database, JUST_MINED + " limit 1", row -> true, wallet.id(), network.id(), time.minusSeconds(1))
                .map(Optional::isPresent);
    }
}
