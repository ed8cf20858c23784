package io.keystead.signing.queue;

import java.time.Instant;

/** One signed version of an entry. Any version may be the one that is mined, so none is forgotten. */
public record Attempt(String hash, Price price, boolean noOp, Instant signedAt, long signedAtBlock) {}
