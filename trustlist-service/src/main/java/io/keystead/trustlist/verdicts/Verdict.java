package io.keystead.trustlist.verdicts;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Whether the owner alone may sign.
 *
 * @param forbidden never to be signed, even with a guardian's approval
 * @param explanation why, in one sentence
 * @param summary what would happen, in plain words
 * @param cost the most that the unsafe parts can take, by token; null if there are none, or if any cannot be read
 */
public record Verdict(
        boolean authorised,
        boolean forbidden,
        String explanation,
        String summary,
        List<CallVerdict> calls,
        @Nullable List<Cost> cost) {

    Verdict(boolean authorised, boolean forbidden, String explanation, String summary, List<CallVerdict> calls) {
        this(authorised, forbidden, explanation, summary, calls, null);
    }

    /** {@code reader} is given the verdict on each part. */
    Verdict costing(Function<List<CallVerdict>, @Nullable List<Cost>> reader) {
        return authorised || forbidden
                ? this
                : new Verdict(false, false, explanation, summary, calls, reader.apply(calls));
    }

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
