package io.keystead.trustlist.filters;

import org.jspecify.annotations.Nullable;

/** A filter's answer, and the rule that said yes if the filter has rules. */
public record Match(Answer answer, @Nullable NamedRule rule) {
    public static final Match YES = new Match(Answer.YES, null);
    public static final Match NO = new Match(Answer.NO, null);
    static final Match REVERT = new Match(Answer.REVERT, null);
}
