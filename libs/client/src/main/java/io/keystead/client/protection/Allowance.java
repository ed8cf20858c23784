package io.keystead.client.protection;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a wallet may pay of one token to anyone, with no approval, within any one period. Amounts are in base units.
 *
 * @param token {@code native}, or an address in lower case
 * @param period such as {@code 1d}
 * @param reserved the part of {@code used} whose transactions have not ended
 * @param nextRelease the next part of {@code used} that stops counting
 */
public record Allowance(
        @JsonProperty(required = true) String token,
        @Nullable String symbol,
        int decimals,
        @JsonProperty(required = true) BigInteger amount,
        @JsonProperty(required = true) String period,
        BigInteger used,
        BigInteger reserved,
        @JsonProperty(required = true) BigInteger left,
        @Nullable Release nextRelease,
        @Nullable Preset projectDefault) {

    public record Release(Instant at, BigInteger amount) {}

    public record Preset(BigInteger amount, String period) {}

    /** The allowances as they stand, and for a raise the approval that it waits for. */
    public record Change(
            @JsonProperty(required = true) List<Allowance> allowances,
            @Nullable Approval approval) {}
}
