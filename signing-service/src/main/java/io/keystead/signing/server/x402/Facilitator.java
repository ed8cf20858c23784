package io.keystead.signing.server.x402;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.gate.SettlementPolicy;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.server.x402.Refusal.Code;
import io.keystead.signing.transactions.IdempotentQuotes;
import io.keystead.signing.transactions.Payments;
import io.keystead.signing.transactions.Preparation;
import io.keystead.signing.transactions.PrepareRequest;
import io.keystead.signing.wallets.NewOwner;
import io.keystead.signing.wallets.ServerWalletCreation;
import io.keystead.signing.wallets.WalletDetails;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Turns a payment into a sponsored transaction of the project's settlement wallet. The token sees that wallet as its caller, and
 * never a relayer. The wallet needs no funds, and the only call that is made of it here cannot move any that it has.
 */
@Singleton
class Facilitator {
    /** A payer with code decides what checking its signature costs, and the project pays for that. */
    private static final long MAX_GAS = 500_000;

    private static final String UNSPONSORED = "The project's sponsor budget does not cover the payment's fee.";

    private final ServerWalletCreation wallets;
    private final Preparation preparation;
    private final IdempotentQuotes quotes;
    private final Payments payments;
    private final ChainChecks checks;
    private final SettlementClaims claims;
    private final SettlementWaits waits;

    Facilitator(
            ServerWalletCreation wallets,
            Preparation preparation,
            IdempotentQuotes quotes,
            Payments payments,
            ChainChecks checks,
            SettlementClaims claims,
            SettlementWaits waits) {
        this.wallets = wallets;
        this.preparation = preparation;
        this.quotes = quotes;
        this.payments = payments;
        this.checks = checks;
        this.claims = claims;
        this.waits = waits;
    }

    /** The project's settlement wallet, which is made when it is first needed. */
    Uni<KeyIdentity> walletOf(String projectId) {
        return wallets.findOrCreate(new ServerWalletCreation.Request(
                        projectId,
                        Family.ETHEREUM,
                        null,
                        "x402 settlements",
                        NewOwner.NONE,
                        SettlementPolicy.WALLET_CREATION_KEY))
                .map(WalletDetails::key);
    }

    /**
     * Fails with a {@link Refusal} unless {@link #settle} could now succeed. So a payment that was left pending stays valid
     * until its success has been reported, and its buyer can come back for what they paid for.
     */
    Uni<?> verify(Principal key, SignedPayment payment) {
        return transactionFor(key, payment)
                .call(request -> earlier(request)
                        .call(found -> found.isPresent()
                                ? requireUnclaimed(found.get())
                                : checks.requireSpendable(payment)
                                        .chain(() ->
                                                explained(payment, Code.CANNOT_VERIFY, preparation.dryRun(request)))
                                        .invoke(quote -> requireAffordable(quote, Code.CANNOT_VERIFY))));
    }

    /** Answers the hash of the transaction that moved the tokens, once for each payment. */
    Uni<String> settle(Principal key, SignedPayment payment) {
        var waiter = new SettlementWaits.Request(UUID.randomUUID(), Instant.now(), payment);
        return transactionFor(key, payment)
                .chain(request -> earlier(request)
                        .chain(found -> found.isPresent() ? Uni.createFrom().item(found.get()) : send(request, waiter)))
                .chain(txn -> waits.awaitSuccess(waiter, txn));
    }

    private Uni<PrepareRequest> transactionFor(Principal key, SignedPayment payment) {
        return walletOf(key.projectId()).map(wallet -> {
            Refusal.unless(
                    !wallet.hasAddress(payment.authorization().from()),
                    Code.PAYLOAD,
                    "The wallet that settles payments cannot be their payer.");
            return new PrepareRequest(
                    key,
                    wallet.id().toString(),
                    payment.network(),
                    EvmCalls.read(List.of(payment.call())),
                    true,
                    null,
                    payment.idempotencyKey());
        });
    }

    private Uni<Optional<Transaction>> earlier(PrepareRequest request) {
        return quotes.accepted(request).onFailure(Facilitator::isConflict).transform(conflict -> nonceTaken());
    }

    /** The claim is taken as the transaction is queued, so no repeat can get ahead of the request that queued it. */
    private Uni<Transaction> send(PrepareRequest request, SettlementWaits.Request waiter) {
        Payments.Alongside claim = (transaction, queued) -> {
            requireAffordable(queued, Code.CANNOT_SETTLE);
            return claims.hold(transaction, queued.id(), waiter.id());
        };
        return checks.requireSpendable(waiter.payment())
                .chain(() ->
                        explained(waiter.payment(), Code.CANNOT_SETTLE, payments.sendWithoutHolding(request, claim)));
    }

    private Uni<?> requireUnclaimed(Transaction txn) {
        if (SettlementWaits.hasFailed(txn)) {
            throw SettlementWaits.failed(txn);
        }
        return claims.stateOf(txn.id())
                .invoke(state -> Refusal.unless(
                        state == SettlementClaims.State.OPEN,
                        Code.NONCE_USED,
                        "The payment has been settled, or another request is settling it."));
    }

    private static void requireAffordable(Transaction txn, Code unsponsored) {
        Refusal.unless(txn.quote().sponsored(), unsponsored, UNSPONSORED);
        Refusal.unless(
                requireNonNull(txn.quote().gas()) <= MAX_GAS,
                Code.SIMULATION,
                "The payment needs more than " + MAX_GAS + " gas.");
    }

    /** Puts the sender's refusals in the protocol's terms. One that is not the call's own fault is about its fee. */
    private Uni<Transaction> explained(SignedPayment payment, Code unsponsored, Uni<Transaction> quoting) {
        return quoting.onFailure(Facilitator::isConflict)
                .transform(conflict -> nonceTaken())
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.code() == ErrorCode.TRANSACTION_FAILED)
                .recoverWithUni(refusal -> {
                    Failure failure = Failure.from((ApiException) refusal);
                    Uni<Refusal> why = failure.reason() == Reason.SIMULATION_FAILED || failure.revert() != null
                            ? checks.explainRevert(payment, failure.message())
                            : Uni.createFrom().item(new Refusal(unsponsored, UNSPONSORED));
                    return why.chain(found -> Uni.createFrom().failure(found));
                });
    }

    /** Whether the idempotency key, and so the payer's nonce, belongs to a transaction with other call data. */
    private static boolean isConflict(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.body().status() == 409;
    }

    private static Refusal nonceTaken() {
        return new Refusal(Code.NONCE_USED, "Another authorization of this payer with the same nonce was submitted.");
    }
}
