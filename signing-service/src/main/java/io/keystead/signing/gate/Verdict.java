package io.keystead.signing.gate;

import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.limits.Cost;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What trustlist-service made of a transaction or of typed data.
 *
 * @param forbidden no policy and no approval lets it be signed
 * @param summary what would happen, in plain words
 * @param cost the most that the unsafe parts can take; null unless all of them could be read
 */
public record Verdict(
        boolean authorised,
        boolean forbidden,
        String explanation,
        String summary,
        @Nullable List<Part> calls,
        @Nullable List<Cost> cost) {

    private static final int BRIEF_LENGTH = 1000;

    Verdict(boolean authorised, boolean forbidden, String explanation, String summary, @Nullable List<Part> calls) {
        this(authorised, forbidden, explanation, summary, calls, null);
    }

    public record Part(
            boolean authorised, String spender, @Nullable List<Part> calls) {}

    /** The summary shortens addresses, and a thief can make one that looks the same at both ends. */
    public List<ApprovalDescription.Detail> untrustedParties() {
        return flatten(calls)
                .filter(part -> !part.authorised())
                .map(part -> new ApprovalDescription.Detail("Untrusted address", part.spender()))
                .distinct()
                .toList();
    }

    Verdict explained(String words) {
        return new Verdict(authorised, forbidden, words, summary, calls, cost);
    }

    /** For the audit record and its event, whose size a caller must not be able to choose. */
    Verdict inBrief() {
        return new Verdict(authorised, forbidden, brief(explanation), brief(summary), null);
    }

    private static String brief(String text) {
        return text.codePointCount(0, text.length()) <= BRIEF_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH - 1)) + "…";
    }

    private static Stream<Part> flatten(@Nullable List<Part> parts) {
        return Stream.ofNullable(parts)
                .flatMap(List::stream)
                .flatMap(part -> Stream.concat(Stream.of(part), flatten(part.calls())));
    }
}
