package io.keystead.signing.sessions;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.transactions.FeeOption;
import io.keystead.signing.transactions.Progress;
import io.keystead.signing.transactions.Quote;
import io.keystead.signing.transactions.Txn;
import io.keystead.signing.transactions.TxnState;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds a session to its terms. A credential with full access passes every method here untouched. */
@Singleton
public class SessionLimits {
    private final Pool database;

    SessionLimits(Pool database) {
        this.database = database;
    }

    /** What the wallet would pay for sending, in the token that {@code token} names in a session's terms. */
    record Fee(String token, BigInteger amount) {
        static Fee of(FeeOption option) {
            String contract = option.token().contractAddress();
            return new Fee(
                    contract == null ? Terms.NATIVE : contract.toLowerCase(Locale.ROOT),
                    new BigInteger(option.value()));
        }
    }

    /** Asked before every signature. Answers whether the guardians vouched for the session. */
    public Uni<Boolean> requireAllowed(Caller caller, AnyNetwork network, List<? extends Record> calls) {
        return caller.scope().isFull()
                ? Uni.createFrom().item(false)
                : SessionStore.of(database, caller.scope())
                        .invoke(session -> session.terms().requireAllowed(Move.of(network, calls)))
                        .map(Session::vouched);
    }

    /** Refuses at once what Execute would refuse, and puts first the fee options that the session can pay. It reserves nothing. */
    public Uni<Quote> quote(
            Caller caller,
            AnyNetwork network,
            List<? extends Record> calls,
            boolean relay,
            Supplier<Uni<Quote>> quoter) {
        if (caller.scope().isFull()) {
            return quoter.get();
        }
        List<Move> moves = Move.of(network, calls);
        return SessionStore.of(database, caller.scope()).chain(session -> {
            Terms terms = session.terms();
            terms.requireAllowed(moves);
            if (!relay && terms.limitOf(Terms.NATIVE).isEmpty()) {
                throw onlySponsored();
            }
            return spent(database, session.id())
                    .invoke(spent -> terms.charges(moves)
                            .forEach((token, amount) ->
                                    requireRoom(terms, token, amount.add(spent.getOrDefault(token, BigInteger.ZERO)))))
                    .chain(quoter::get)
                    .map(quote -> payableFirst(terms, quote));
        });
    }

    /** Fails, so that the caller's database transaction rolls back, unless every limit has room. */
    public Uni<Void> reserve(SqlClient transaction, Txn txn, AnyNetwork network, List<? extends Record> calls) {
        FeeOption fee = txn.accepted().fee();
        Scope scope = txn.accepted().caller().scope();
        return scope.isFull()
                ? Uni.createFrom().voidItem()
                : reserve(transaction, scope, txn.id(), Move.of(network, calls), fee == null ? null : Fee.of(fee));
    }

    /** Reserving again under the same id changes nothing. */
    static Uni<Void> reserve(SqlClient transaction, Scope scope, UUID id, List<Move> moves, @Nullable Fee fee) {
        return SessionStore.locked(transaction, scope).chain(session -> {
            Terms terms = session.terms();
            terms.requireAllowed(moves);
            if (fee != null && terms.limitOf(fee.token()).isEmpty()) {
                throw onlySponsored();
            }
            Map<String, BigInteger> charges = terms.charges(moves);
            return Sequence.forEach(
                            List.copyOf(charges.entrySet()),
                            charge -> charge(transaction, session, id, charge.getKey(), false, charge.getValue()))
                    .call(() -> fee == null
                            ? Uni.createFrom().voidItem()
                            : charge(transaction, session, id, fee.token(), true, fee.amount()))
                    .chain(() -> spent(transaction, session.id()))
                    .invoke(spent -> spent.forEach((token, total) -> {
                        if (charges.containsKey(token)
                                || (fee != null && fee.token().equals(token))) {
                            requireRoom(terms, token, total);
                        }
                    }))
                    .replaceWithVoid();
        });
    }

    /** What failed moved nothing, and a fee counts as it was charged. */
    public Uni<Void> settle(SqlClient transaction, List<Txn> finished) {
        return Sequence.forEach(
                finished.stream()
                        .filter(txn -> !txn.accepted().caller().scope().isFull())
                        .toList(),
                txn -> {
                    Progress.Mined mined = txn.progress().mined();
                    FeeOption option = txn.accepted().fee();
                    BigInteger relayFee = option == null || mined == null || mined.feeUnpaid()
                            ? BigInteger.ZERO
                            : new BigInteger(option.value());
                    return Sql.update(
                            transaction,
                            """
                    update session_charge set amount = case when is_fee then $3 when $4 then amount else 0 end
                    where session_id = $1 and txn_id = $2""",
                            txn.accepted().caller().scope().sessionId(),
                            txn.id(),
                            txn.quote().relayed() ? relayFee : txn.progress().feePaid(),
                            txn.state() == TxnState.EXECUTED);
                });
    }

    static Uni<Map<String, BigInteger>> spent(SqlClient client, UUID sessionId) {
        return Sql.list(
                        client,
                        "select token, sum(amount) as total from session_charge where session_id = $1 group by token",
                        row -> Map.entry(row.getString("token"), Sql.integer(row, "total")),
                        sessionId)
                .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private static Uni<Integer> charge(
            SqlClient transaction, Session session, UUID id, String token, boolean isFee, BigInteger amount) {
        return Sql.update(
                transaction,
                "insert into session_charge values ($1, $2, $3, $4, $5) on conflict do nothing",
                session.id(),
                id,
                token,
                isFee,
                amount);
    }

    private static Quote payableFirst(Terms terms, Quote quote) {
        Predicate<FeeOption> unpayable =
                option -> terms.limitOf(Fee.of(option).token()).isEmpty();
        if (!quote.sponsored() && quote.feeOptions().stream().allMatch(unpayable)) {
            throw onlySponsored();
        }
        return new Quote(
                quote.relayed(),
                quote.sponsorCost(),
                quote.feeOptions().stream()
                        .sorted(Comparator.comparing(unpayable::test))
                        .toList(),
                quote.gas());
    }

    private static void requireRoom(Terms terms, String token, BigInteger total) {
        BigInteger limit = terms.limitOf(token).orElseThrow();
        if (total.compareTo(limit) > 0) {
            throw Session.refusal("This would take the session past its limit of %s base units of %s."
                            .formatted(limit, token.equals(Terms.NATIVE) ? "the native token" : token))
                    .with("token", token);
        }
    }

    private static ApiException onlySponsored() {
        return Session.refusal(
                "This session has no limit for the fee's token, so it can only send what the project sponsors.");
    }
}
