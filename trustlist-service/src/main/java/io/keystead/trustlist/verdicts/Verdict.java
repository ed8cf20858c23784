package io.keystead.trustlist.verdicts;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Whether the owner alone may sign.
 *
 * @param forbidden never to be signed, even with a guardian's approval
 * @param explanation why, in one sentence
 * @param summary what would happen, in plain words
 */
public record Verdict(
        boolean authorised, boolean forbidden, String explanation, String summary, List<CallVerdict> calls) {
    static Verdict of(List<CallVerdict> calls, UnaryOperator<String> sentence) {
        if (calls.isEmpty()) {
            return new Verdict(true, false, "There is nothing to do.", sentence.apply("do nothing"), calls);
        }
        CallVerdict worst = CallVerdict.worst(calls);
        String explanation =
                worst.authorised() && calls.size() > 1 ? "Every part of this is safe." : worst.explanation();
        return new Verdict(
                worst.authorised(),
                worst.rule() == Rule.OWN_ACCOUNT,
                explanation,
                sentence.apply(CallVerdict.actions(calls)),
                calls);
    }
}
