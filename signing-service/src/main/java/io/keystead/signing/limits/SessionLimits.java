package io.keystead.signing.limits;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds a session to its terms. A credential with full access passes every method here untouched. */
@Singleton
public class SessionLimits implements WalletLimit {
    private final Pool database;

    SessionLimits(Pool database) {
        this.database = database;
    }

    /** What the wallet would pay for sending, in the token that {@code token} names in a session's terms. */
    public record Fee(String token, BigInteger amount) {
        static Fee of(FeeOption option) {
            String contract = option.token().contractAddress();
            return new Fee(
                    contract == null ? Call.NATIVE_TOKEN : contract.toLowerCase(Locale.ROOT),
                    new BigInteger(option.value()));
        }
    }

    /** Asked before every signature. Answers whether the guardians approved the session. */
    public Uni<Boolean> requireAllowed(Principal principal, List<Call> calls) {
        return principal.scope().isFull()
                ? Uni.createFrom().item(false)
                : SessionStore.of(database, principal.scope())
                        .invoke(session -> session.terms().requireAllowed(calls))
                        .map(Session::approved);
    }

    /**
     * What a session's terms say of some calls.
     *
     * @param approved whether the guardians approved the session
     * @param objection why the terms do not allow the calls, if they do not
     */
    public record Standing(boolean approved, Optional<String> objection) {}

    /** Like {@link #requireAllowed}, but fails only if the session has ended. */
    public Uni<Standing> standing(Principal principal, List<Call> calls) {
        return principal.scope().isFull()
                ? Uni.createFrom().item(new Standing(false, Optional.empty()))
                : SessionStore.of(database, principal.scope())
                        .map(session ->
                                new Standing(session.approved(), session.terms().objectionTo(calls)));
    }

    /** Also objects to a transaction that was put to the guardians in place of the terms, since no limit has counted it. */
    public Uni<Standing> standingOfQueued(Principal principal, UUID txnId, List<Call> calls) {
        return standing(principal, calls).chain(standing -> {
            if (principal.scope().isFull() || standing.objection().isPresent()) {
                return Uni.createFrom().item(standing);
            }
            return Sql.first(
                            database,
                            "select from txn where id = $1 and acceptance::json ->> 'outsideTerms' = 'true'",
                            row -> "The session asked for this transaction to be approved in place of its limits.",
                            txnId)
                    .map(objection -> new Standing(standing.approved(), objection));
        });
    }

    /** Refuses at once what Execute would refuse, and puts first the fee options that the session can pay. It reserves nothing. */
    public Uni<Quote> quote(Principal principal, List<Call> calls, boolean relay, Supplier<Uni<Quote>> quoter) {
        if (principal.scope().isFull()) {
            return quoter.get();
        }
        return SessionStore.of(database, principal.scope()).chain(session -> {
            SessionTerms terms = session.terms();
            terms.requireAllowed(calls);
            if (!relay && terms.limitOf(Call.NATIVE_TOKEN).isEmpty()) {
                throw onlySponsored();
            }
            return SessionCharges.spent(database, session)
                    .invoke(spent -> terms.charges(calls)
                            .forEach((token, amount) ->
                                    requireRoom(terms, token, amount.add(spent.getOrDefault(token, BigInteger.ZERO)))))
                    .chain(quoter::get)
                    .map(quote -> payableFirst(terms, quote));
        });
    }

    @Override
    public Uni<Void> reserve(SqlClient transaction, Spend spend) {
        FeeOption fee = spend.txn().accepted().fee();
        Scope scope = scopeOf(spend.txn());
        return scope.isFull()
                ? Uni.createFrom().voidItem()
                : reserve(transaction, scope, spend.txn().id(), spend.calls(), fee == null ? null : Fee.of(fee));
    }

    /** For calls that are co-signed here and sent by someone else. Under the same id they count once, from the last time. */
    public Uni<Void> chargeSigned(SqlClient transaction, Scope scope, UUID id, List<Call> calls, @Nullable Fee fee) {
        return chargeSigned(transaction, scope, id, calls, fee, Instant.EPOCH);
    }

    /** For a signature that can be used until {@code lapsesAt}. Its period starts only then. */
    public Uni<Void> chargeSigned(
            SqlClient transaction, Scope scope, UUID id, List<Call> calls, @Nullable Fee fee, Instant lapsesAt) {
        UUID sessionId = requireNonNull(scope.sessionId());
        return reserve(transaction, scope, id, calls, fee)
                .call(() -> SessionCharges.countFrom(transaction, sessionId, id, lapsesAt));
    }

    private Uni<Void> reserve(SqlClient transaction, Scope scope, UUID id, List<Call> calls, @Nullable Fee fee) {
        return SessionStore.locked(transaction, scope).chain(session -> {
            SessionTerms terms = session.terms();
            terms.requireAllowed(calls);
            if (fee != null && terms.limitOf(fee.token()).isEmpty()) {
                throw onlySponsored();
            }
            Map<String, BigInteger> charges = terms.charges(calls);
            return Sequence.forEach(
                            List.copyOf(charges.entrySet()),
                            charge -> SessionCharges.charge(
                                    transaction, session.id(), id, charge.getKey(), false, charge.getValue()))
                    .call(() -> fee == null
                            ? Uni.createFrom().voidItem()
                            : SessionCharges.charge(transaction, session.id(), id, fee.token(), true, fee.amount()))
                    .chain(() -> SessionCharges.spent(transaction, session))
                    .invoke(spent -> spent.forEach((token, total) -> {
                        if (charges.containsKey(token)
                                || (fee != null && fee.token().equals(token))) {
                            requireRoom(terms, token, total);
                        }
                    }))
                    .replaceWithVoid();
        });
    }

    /** A relayed transaction's fee is fixed in its order, so only a wallet's own gas can cost a session more than the quote. */
    @Override
    public boolean boundsGasOf(Transaction txn) {
        return !scopeOf(txn).isFull() && !txn.quote().relayed();
    }

    /** A session that has ended keeps its limit, which may still pay for the no-op that cancels its transaction. */
    @Override
    public Uni<BigInteger> checkFeeRoom(SqlClient transaction, Transaction txn) {
        return SessionStore.lockedEvenIfEnded(transaction, scopeOf(txn))
                .chain(session -> SessionCharges.spent(transaction, session)
                        .map(spent -> session.terms()
                                .limitOf(Call.NATIVE_TOKEN)
                                .orElse(BigInteger.ZERO)
                                .subtract(spent.getOrDefault(Call.NATIVE_TOKEN, BigInteger.ZERO))));
    }

    @Override
    public Uni<Void> reserveMoreFee(SqlClient transaction, Transaction txn, BigInteger extra) {
        return SessionCharges.raiseFee(transaction, sessionOf(txn), txn.id(), extra)
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> settle(SqlClient transaction, List<Transaction> finished) {
        var ended = new Columns(
                finished.stream().filter(txn -> !scopeOf(txn).isFull()).toList());
        return ended.rows().isEmpty()
                ? Uni.createFrom().voidItem()
                : SessionCharges.settle(
                        transaction,
                        ended.of(SessionLimits::sessionOf),
                        ended.of(Transaction::id),
                        ended.of(SessionLimits::feeCharged),
                        ended.of(txn -> txn.state() == TransactionState.EXECUTED));
    }

    @Override
    public Uni<Void> reopen(SqlClient transaction, Settled settled) {
        Transaction txn = settled.txn();
        if (scopeOf(txn).isFull()) {
            return Uni.createFrom().voidItem();
        }
        FeeOption option = txn.accepted().fee();
        BigInteger raise = settled.feeReserved().subtract(txn.quote().nativeFee());
        BigInteger fee = option == null ? BigInteger.ZERO : new BigInteger(option.value()).add(raise);
        return SessionStore.lockedEvenIfEnded(transaction, scopeOf(txn))
                .chain(session -> SessionCharges.restore(
                        transaction, session.id(), txn.id(), session.terms().charges(settled.calls()), fee));
    }

    /** In the token that the fee was reserved in. */
    private static BigInteger feeCharged(Transaction txn) {
        FeeOption option = txn.accepted().fee();
        if (!txn.quote().relayed()) {
            return txn.progress().feePaid();
        }
        return option != null && txn.progress().paidItsRelayer() ? new BigInteger(option.value()) : BigInteger.ZERO;
    }

    /** What the guardians approved in place of the terms counts against no limit of the session. */
    private static Scope scopeOf(Transaction txn) {
        return txn.accepted().asksOutsideTerms()
                ? Scope.FULL
                : txn.accepted().principal().scope();
    }

    private static UUID sessionOf(Transaction txn) {
        return requireNonNull(scopeOf(txn).sessionId());
    }

    private static Quote payableFirst(SessionTerms terms, Quote quote) {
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
                quote.gas(),
                quote.paidGas());
    }

    private static void requireRoom(SessionTerms terms, String token, BigInteger total) {
        BigInteger limit = terms.limitOf(token).orElseThrow();
        if (total.compareTo(limit) > 0) {
            throw Session.refusal("This would take the session past its limit of %s base units of %s%s."
                            .formatted(
                                    limit,
                                    token.equals(Call.NATIVE_TOKEN) ? "the native token" : token,
                                    terms.periodInWords(token)))
                    .with("token", token);
        }
    }

    private static ApiException onlySponsored() {
        return Session.refusal(
                "This session has no limit for the fee's token, so it can only send what the project sponsors.");
    }
}
