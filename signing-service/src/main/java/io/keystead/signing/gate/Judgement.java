package io.keystead.signing.gate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a project's policy makes of a request that is not forbidden outright.
 *
 * @param verdict null when the policy is off, and for what cannot move a wallet's funds
 * @param vouched whether it is within a session that the guardians approved
 */
public record Judgement(@Nullable Verdict verdict, boolean enforced, boolean vouched) {
    static final Judgement UNASKED = new Judgement(null, false, false);

    public boolean needsApproval() {
        return enforced && !vouched && !requireNonNull(verdict).authorised();
    }
}
