package io.keystead.signing.gate;

import static java.util.Objects.requireNonNull;

import io.keystead.signing.limits.UnsentFees;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.NativeAmounts;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;

/**
 * Holds the fee of a transaction that is signed and not sent to the wallet's fee allowance. Its caller chooses the gas and the
 * tip, so a payment to a trusted address could otherwise hand the whole balance to whoever builds the block.
 */
@Singleton
class UnsentFeeCheck {
    private static final BigInteger NO_OP_GAS = BigInteger.valueOf(21_000);
    private static final BigInteger MAX_NONCES_A_DAY = BigInteger.valueOf(10_000);

    private final UnsentFees fees;

    UnsentFeeCheck(UnsentFees fees) {
        this.fees = fees;
    }

    /** A fee that does not fit needs approval, whatever the calls are. Nothing is counted yet. */
    Uni<PolicyDecision> apply(KeyIdentity key, Signable signable, PolicyDecision decision) {
        if (!(signable instanceof EvmSignable.UnsentTransaction unsent) || !decision.enforced()) {
            return Uni.createFrom().item(decision);
        }
        UnsentFees.Fee fee = feeOf(key, unsent);
        return fees.fits(fee).map(fits -> {
            if (fits) {
                return decision;
            }
            Verdict verdict = requireNonNull(decision.verdict());
            String explanation = verdict.authorised() ? fee.whyNot() : verdict.explanation() + " " + fee.whyNot();
            return new PolicyDecision(
                    new Verdict(false, false, explanation, verdict.summary(), verdict.calls()), true, false);
        });
    }

    /** An approval covers the fee too. */
    Uni<?> charge(KeyIdentity key, Signable signable, PolicyDecision decision) {
        if (!(signable instanceof EvmSignable.UnsentTransaction unsent)
                || !decision.enforced()
                || decision.needsApproval()) {
            return Uni.createFrom().voidItem();
        }
        UnsentFees.Fee fee = feeOf(key, unsent);
        return fees.charge(fee).invoke(charged -> {
            if (!charged) {
                throw Permissions.refusal(fee.whyNot() + " Repeat the request to ask for approval.");
            }
        });
    }

    /** One that is priced too low to be mined costs the no-op with which the queue later frees its nonce. */
    private static UnsentFees.Fee feeOf(KeyIdentity key, EvmSignable.UnsentTransaction unsent) {
        BigInteger noOp = unsent.market().max().multiply(NO_OP_GAS).add(unsent.l1Fee());
        BigInteger least = NativeAmounts.inBaseUnits(unsent.network().fees().dailyAllowance())
                .divide(MAX_NONCES_A_DAY);
        return new UnsentFees.Fee(
                key,
                unsent.network(),
                unsent.transaction().nonce(),
                unsent.maxFee().max(noOp).max(least),
                unsent.excessTip());
    }
}
