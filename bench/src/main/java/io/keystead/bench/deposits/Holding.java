package io.keystead.bench.deposits;

/** One customer's balance of one token, whose address is in lower case. A wallet with no external id goes by its id. */
public record Holding(String externalId, String token) {
    public static final String ETHER = "0x" + "0".repeat(40);
}
