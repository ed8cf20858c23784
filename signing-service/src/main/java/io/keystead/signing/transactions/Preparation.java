package io.keystead.signing.transactions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.limits.SessionLimits;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.TransactionStore;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.sending.family.ChainFamily;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns calls into a stored quote. Every Prepare method, of every chain family, ends here. */
@Singleton
public class Preparation {
    private final InternalAuth projects;
    private final Pool database;
    private final WalletKeys wallets;
    private final ChainFamilies chains;
    private final SessionLimits sessions;
    private final TransactionStore transactions;
    private final IdempotentQuotes idempotent;

    Preparation(
            InternalAuth projects,
            Pool database,
            WalletKeys wallets,
            ChainFamilies chains,
            SessionLimits sessions,
            TransactionStore transactions,
            IdempotentQuotes idempotent) {
        this.projects = projects;
        this.database = database;
        this.wallets = wallets;
        this.chains = chains;
        this.sessions = sessions;
        this.transactions = transactions;
        this.idempotent = idempotent;
    }

    public Uni<Prepared> prepare(PrepareRequest request) {
        return prepare(request, () -> Uni.createFrom().voidItem());
    }

    /** {@code checks} are whatever else may refuse the request. They run only when a new quote is needed. */
    public Uni<Prepared> prepare(PrepareRequest request, Supplier<Uni<?>> checks) {
        return store(request, quoter -> checks.get().chain(quoter::get)).map(Prepared::of);
    }

    /** {@code checked} runs the quoter that it is given, and may refuse before or after it. */
    Uni<Transaction> store(PrepareRequest request, Function<Supplier<Uni<Transaction>>, Uni<Transaction>> checked) {
        return keep(request, () -> checked.apply(() -> quote(request, true)));
    }

    /** The quote is no permission: accepting it in the usual way still holds it to the session's terms. */
    Uni<Transaction> storeOutsideTerms(PrepareRequest request, Supplier<Uni<?>> checks) {
        return keep(request, () -> checks.get().chain(() -> quote(request, false)));
    }

    /** A quote that is not stored, and so cannot be executed. */
    public Uni<Transaction> dryRun(PrepareRequest request) {
        return quote(request, true);
    }

    private Uni<Transaction> keep(PrepareRequest request, Supplier<Uni<Transaction>> quoter) {
        String key = request.idempotencyKey();
        return key == null
                ? quoter.get().call(txn -> transactions.insert(database, txn))
                : idempotent.findOrQuote(IdempotencyKey.of(request.principal(), key), request, quoter);
    }

    private Uni<Transaction> quote(PrepareRequest request, boolean withinTerms) {
        Principal principal = request.principal();
        AnyNetwork network = request.network();
        List<Call> calls = Call.withLeastGas(request.calls(), request.gasLimit());
        boolean relay = request.relay();
        // A replica that does not know the project yet would quote as if nothing were sponsored.
        projects.project(principal.projectId());
        ChainFamily family = chains.of(network);
        return wallets.owned(principal, request.walletId(), network)
                .invoke(key -> Permissions.requireSending(principal, key, network, calls))
                .chain(key -> {
                    Supplier<Uni<Quote>> quoter =
                            () -> family.quote(new ChainFamily.QuoteRequest(principal, key, network, calls, relay));
                    return (withinTerms ? sessions.quote(principal, calls, relay, quoter) : quoter.get())
                            .map(quote -> Transaction.quoted(
                                    principal,
                                    key,
                                    network,
                                    family.callFormat(network).write(calls),
                                    quote));
                });
    }
}
