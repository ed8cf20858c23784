package io.keystead.signing.gate;

import static java.util.Objects.requireNonNull;

import io.keystead.signing.limits.Allowances;
import org.jspecify.annotations.Nullable;

/**
 * What a project's policy makes of a request that is not forbidden outright.
 *
 * @param verdict null when the policy is off, and for what cannot move a wallet's funds
 * @param approved whether it is within a session that the guardians approved
 * @param withinAllowance whether the verdict's cost has been counted against the wallet's allowances
 */
public record PolicyDecision(@Nullable Verdict verdict, boolean enforced, boolean approved, boolean withinAllowance) {
    static final PolicyDecision NOT_JUDGED = new PolicyDecision(null, false, false);

    PolicyDecision(@Nullable Verdict verdict, boolean enforced, boolean approved) {
        this(verdict, enforced, approved, false);
    }

    public boolean needsApproval() {
        return enforced
                && !approved
                && !withinAllowance
                && !requireNonNull(verdict).authorised();
    }

    /** The audit record keeps only the start of a long explanation, so the allowance is named first. */
    PolicyDecision within(Allowances.Claim claim) {
        Verdict unsafe = requireNonNull(verdict);
        String explanation = "Counted against the allowance: " + claim.inWords() + ". " + unsafe.explanation();
        return new PolicyDecision(unsafe.explained(explanation), enforced, approved, true);
    }

    /** Nothing but the guardians' approval of the very request lets it through: no policy, allowance or approved session. */
    PolicyDecision onlyIfApproved(String reason) {
        return new PolicyDecision(
                verdict == null
                        ? new Verdict(false, false, reason, reason, null)
                        : new Verdict(false, false, reason, verdict.summary(), verdict.calls()),
                true,
                false);
    }

    PolicyDecision because(String reason) {
        Verdict unsafe = requireNonNull(verdict);
        return new PolicyDecision(unsafe.explained(unsafe.explanation() + " " + reason), enforced, approved);
    }
}
