package io.keystead.signing.gate;

/** What trustlist-service made of a transaction or of typed data. */
public record Verdict(boolean authorised, String explanation) {}
