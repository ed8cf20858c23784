package io.keystead.signing.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.limits.Allowances;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets through, with no approval, what the trustlists call unsafe if its cost is within the wallet's allowances. */
@Singleton
class AllowanceCheck {
    private final Allowances allowances;
    private final ApprovalStore approvals;
    private final RepeatApprovals repeats;
    private final PaymentApprovals payments;

    AllowanceCheck(Allowances allowances, ApprovalStore approvals, RepeatApprovals repeats, PaymentApprovals payments) {
        this.payments = payments;
        this.repeats = repeats;
        this.allowances = allowances;
        this.approvals = approvals;
    }

    /**
     * Answers the decision as it stands afterwards. If it still needs approval, nothing was counted.
     *
     * @param reservation commits with the charge, so a request that it refuses uses none of the allowance
     */
    Uni<PolicyDecision> apply(
            KeyIdentity key,
            Signable signable,
            PolicyDecision decision,
            @Nullable Function<SqlClient, Uni<Void>> reservation) {
        if (!decision.needsApproval() || !(signable instanceof Signable.Requested requested)) {
            return Uni.createFrom().item(decision);
        }
        return allowances
                .claim(
                        key,
                        signable.network(),
                        requireNonNull(decision.verdict()).cost())
                .chain(claim -> {
                    if (claim.isEmpty()) {
                        return Uni.createFrom().item(decision);
                    }
                    if (requested instanceof Signable.Spending spending && !spending.isHandedOut()) {
                        return allowances
                                .isReserved(spending.txnId(), claim.get())
                                .map(reserved -> reserved
                                        ? decision.within(claim.get())
                                        : decision.because("It is outside the wallet's allowance."));
                    }
                    return chargeUnlessApproved(key, requested, claim.get(), decision, reservation);
                });
    }

    private Uni<PolicyDecision> chargeUnlessApproved(
            KeyIdentity key,
            Signable.Requested signable,
            Allowances.Claim claim,
            PolicyDecision decision,
            @Nullable Function<SqlClient, Uni<Void>> reservation) {
        String subject = ApprovalCheck.subjectOf(signable);
        return isGranted(key, signable, subject)
                .chain(granted -> granted
                        ? Uni.createFrom().item(decision)
                        : allowances
                                .chargeSigned(UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)), claim, reservation)
                                .replaceWith(decision.within(claim)))
                .onFailure(Allowances.UsedUpException.class)
                .recoverWithItem(usedUp -> decision.because(String.valueOf(usedUp.getMessage())));
    }

    private Uni<Boolean> isGranted(KeyIdentity key, Signable.Requested signable, String subject) {
        if (signable instanceof EvmSignable.UnsentTransaction unsent) {
            return repeats.isGranted(key, unsent);
        }
        return signable instanceof EvmPayment payment
                ? payments.isGranted(key, payment)
                : approvals.isGranted(key, subject);
    }
}
