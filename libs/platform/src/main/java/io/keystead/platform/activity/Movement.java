package io.keystead.platform.activity;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An amount that left or entered a wallet, or that a transaction asks to send.
 *
 * @param counterparty in lower case; null for a mint or a burn
 * @param amount in the token's smallest unit. With a deposit it is what arrived, and otherwise what the log or call says
 */
public record Movement(
        Direction direction,
        @Nullable String counterparty,
        Asset token,
        @Nullable String tokenId,
        String amount,
        boolean spam,
        @Nullable Deposit deposit) {

    public enum Direction {
        @JsonProperty("in")
        IN,
        @JsonProperty("out")
        OUT,
        @JsonProperty("self")
        SELF
    }

    public record Deposit(UUID id, String status) {}

    public Movement with(Asset described) {
        return new Movement(direction, counterparty, described, tokenId, amount, spam, deposit);
    }
}
