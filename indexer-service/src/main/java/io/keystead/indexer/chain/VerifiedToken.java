package io.keystead.indexer.chain;

/** A token that the operator vouches for: a configured one, or the native token. */
public record VerifiedToken(Id contract, String symbol, int decimals) {}
