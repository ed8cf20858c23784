package io.keystead.trustlist.filters;

/** One of a filter's rules, as a verdict names it. */
public interface NamedRule {
    String name();
}
