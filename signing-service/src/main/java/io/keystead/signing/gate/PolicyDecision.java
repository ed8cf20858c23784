package io.keystead.signing.gate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a project's policy makes of a request that is not forbidden outright.
 *
 * @param verdict null when the policy is off, and for what cannot move a wallet's funds
 * @param approved whether it is within a session that the guardians approved
 */
public record PolicyDecision(@Nullable Verdict verdict, boolean enforced, boolean approved) {
    static final PolicyDecision NOT_JUDGED = new PolicyDecision(null, false, false);

    public boolean needsApproval() {
        return enforced && !approved && !requireNonNull(verdict).authorised();
    }
}
