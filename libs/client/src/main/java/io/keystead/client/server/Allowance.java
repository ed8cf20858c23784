package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How much of a token a wallet may pay to anyone in a rolling period, in base units.
 *
 * @param period such as {@code 1d}
 * @param left what the wallet can pay now, which the shared total may lower
 * @param nextRelease when some of what is used next leaves the period
 * @param projectDefault what the project's settings give
 * @param shared the total for all server wallets, if the project sets one
 */
public record Allowance(
        String caip2,
        String token,
        @Nullable String symbol,
        int decimals,
        BigInteger amount,
        String period,
        BigInteger used,
        BigInteger reserved,
        BigInteger left,
        @Nullable Release nextRelease,
        @JsonProperty("default") @Nullable Terms projectDefault,
        @Nullable Shared shared) {

    public record Release(Instant at, BigInteger amount) {}

    public record Terms(BigInteger amount, String period) {}

    public record Shared(BigInteger amount, String period, BigInteger used, BigInteger left) {}
}
