package io.keystead.signing.queue;

/** What a node last said to an entry's bytes. */
public enum BroadcastResult {
    NONE,
    ACCEPTED,
    UNDERPRICED,
    /** Not now: an earlier nonce must be mined first, or the pool is full. */
    DEFERRED,
    REFUSED
}
