package io.keystead.signing.gate;

import io.keystead.evm.Bytes;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionLimits;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds an EIP-3009 payment to its session's terms, as the token's {@code transfer}, and counts it when it is signed. */
@Singleton
class PaymentCheck {
    private static final String OUTSIDE_TERMS =
            "An AI agent asks for this one payment, apart from its limits and payees. Text that an agent reads can"
                    + " mislead it, so approve only a payment that you expect.";

    private final Pool database;
    private final SessionLimits limits;

    PaymentCheck(Pool database, SessionLimits limits) {
        this.database = database;
        this.limits = limits;
    }

    /**
     * Answers the payment that typed data is, or else what was asked. A session may sign no other typed data. From a device or a
     * server key, an authorization that lasts longer is ordinary typed data, whose approval names its digest.
     */
    static Signable recognise(KeyIdentity key, Signable asked) {
        if (!(asked instanceof EvmSignable.Typed typed)) {
            return asked;
        }
        Optional<EvmPayment> payment = TransferAuthorization.read(typed.data())
                .map(authorization -> new EvmPayment(typed.principal(), typed.network(), authorization, false))
                .filter(found -> found.isFrom(key));
        if (typed.principal().scope().isFull()) {
            return payment.isPresent() && payment.get().isShortLived() ? payment.get() : asked;
        }
        return payment.orElseThrow(() -> Permissions.refusal(
                "A session signs no typed data but an EIP-3009 TransferWithAuthorization from its wallet, in a domain of exactly"
                        + " name, version, this network's chainId and verifyingContract."));
    }

    /** {@code byPolicy} is told whether the guardians approved the session. */
    Uni<PolicyDecision> judge(EvmPayment payment, Function<Boolean, Uni<PolicyDecision>> byPolicy) {
        if (payment.principal().scope().isFull()) {
            Permissions.expect(!payment.asksOwner());
            return byPolicy.apply(false);
        }
        return SessionStore.of(database, payment.principal().scope()).chain(session -> {
            if (payment.asksOwner()) {
                Permissions.expect(session.terms().agent());
                return byPolicy.apply(false).map(notForbidden -> needingOwner(payment));
            }
            requireLimit(session, payment);
            return limits.requireAllowed(payment.principal(), payment.calls()).chain(byPolicy::apply);
        });
    }

    /** Adds a session's charge to what the gate's caller reserves. What the owner approves is not counted. */
    @Nullable
    Function<SqlClient, Uni<Void>> withCharge(Signable signable, @Nullable Function<SqlClient, Uni<Void>> reservation) {
        if (!(signable instanceof EvmPayment payment)
                || payment.principal().scope().isFull()) {
            return reservation;
        }
        return transaction -> (reservation == null ? Uni.createFrom().voidItem() : reservation.apply(transaction))
                .chain(() -> charge(transaction, payment));
    }

    /**
     * It counts until one period after it has expired. Counted from its signing, one that is still valid could be spent together
     * with the next period's.
     */
    private Uni<Void> charge(SqlClient transaction, EvmPayment payment) {
        Scope scope = payment.principal().scope();
        if (payment.asksOwner()) {
            return SessionStore.of(transaction, scope).replaceWithVoid();
        }
        String name = scope.sessionId() + ":" + Bytes.of(payment.digest());
        UUID id = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
        return limits.chargeSigned(transaction, scope, id, payment.calls(), null, payment.validBefore());
    }

    /** Nothing bounds a signature that is handed out but the limit, so a token without one is not unlimited here. */
    private static void requireLimit(Session session, EvmPayment payment) {
        String token = payment.authorization().domain().token().lowerHex();
        if (session.terms().limitOf(token).isEmpty()) {
            throw Session.refusal("This session has no limit for " + token + ", so it may sign no payment of it.")
                    .with("token", token);
        }
    }

    /** It has no cost, so that no allowance can stand in for the owner, and it is enforced under every policy. */
    private static PolicyDecision needingOwner(EvmPayment payment) {
        return new PolicyDecision(new Verdict(false, false, OUTSIDE_TERMS, payment.inWords(), null), true, false);
    }
}
