package io.keystead.bench.deposits;

/** One customer's balance of one token, whose address is in lower case. */
record Holding(String externalId, String token) {
    static final String ETHER = "0x" + "0".repeat(40);
}
