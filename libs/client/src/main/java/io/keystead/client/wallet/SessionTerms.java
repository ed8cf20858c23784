package io.keystead.client.wallet;

import io.keystead.client.Network;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;

/** What another key may do with a wallet. */
public record SessionTerms(Network network, Instant expiresAt, List<Method> allowedMethods, List<Limit> spendLimits) {
    /** {@code selector} is an entry point's name on Starknet. On an EVM chain it is a signature, four bytes, or {@code 0x} for a payment. */
    public record Method(String contract, String selector) {}

    /** {@code token} is a contract, or {@code native}. */
    public record Limit(String token, BigInteger amount) {}
}
