package io.keystead.trustlist.filters;

/** What a filter or a deployed registry says. After a no, later lists are still asked. A revert ends the search. */
public enum Answer {
    YES,
    NO,
    REVERT
}
