package io.keystead.client.wallet;

import io.keystead.client.Network;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What another key may do with a wallet.
 *
 * @param recipients the only addresses that it may pay, approve or otherwise call; null for any
 */
public record SessionTerms(
        Network network,
        Instant expiresAt,
        List<Method> allowedMethods,
        List<Limit> spendLimits,
        @Nullable List<String> recipients) {

    public SessionTerms(Network network, Instant expiresAt, List<Method> allowedMethods, List<Limit> spendLimits) {
        this(network, expiresAt, allowedMethods, spendLimits, null);
    }

    /** {@code selector} is an entry point's name on Starknet. On an EVM chain it is a signature, four bytes, or {@code 0x} for a payment. */
    public record Method(String contract, String selector) {}

    /**
     * The most that the session may spend of a token.
     *
     * @param token a contract, or {@code native}
     * @param period a rolling window such as {@code 1d}; null for the session's whole life
     */
    public record Limit(
            String token, BigInteger amount, @Nullable String period) {
        public Limit(String token, BigInteger amount) {
            this(token, amount, null);
        }
    }
}
