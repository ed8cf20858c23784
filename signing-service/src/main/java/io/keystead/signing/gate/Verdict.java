package io.keystead.signing.gate;

/**
 * What trustlist-service made of a transaction or of typed data.
 *
 * @param forbidden no policy and no approval lets it be signed
 * @param summary what would happen, in plain words
 */
public record Verdict(boolean authorised, boolean forbidden, String explanation, String summary) {}
