package io.keystead.indexer.chain;

/** A block's place in its chain. {@code time} is in seconds since 1970. */
public record BlockRef(long number, Id hash, Id parentHash, long time) {}
