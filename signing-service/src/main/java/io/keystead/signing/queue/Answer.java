package io.keystead.signing.queue;

/** What a node last said to a slot's bytes. */
public enum Answer {
    NONE,
    ACCEPTED,
    UNDERPRICED,
    /** Not now: an earlier nonce must be mined first, or the pool is full. */
    DEFERRED,
    REFUSED
}
