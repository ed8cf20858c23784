package io.keystead.trustlist.filters;

/** What a filter or a deployed registry says. A refusal lets later lists speak, and a revert does not. */
public enum Answer {
    YES,
    NO,
    REVERT
}
