package io.keystead.client.activity;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An amount that left or entered a wallet, or that a transaction asks to send.
 *
 * @param direction {@code in}, {@code out} or {@code self}
 * @param counterparty in lower case; null for a mint or a burn
 * @param amount in the token's smallest unit. With a deposit it is what arrived, and otherwise what the log or call says
 */
public record ActivityTransfer(
        String direction,
        @Nullable String counterparty,
        Token token,
        @Nullable BigInteger tokenId,
        BigInteger amount,
        boolean spam,
        @Nullable Deposit deposit) {

    /**
     * Unless it is verified, its symbol and decimals are the contract's own claim.
     *
     * @param contractType {@code NATIVE}, {@code ERC20}, {@code ERC721} or {@code ERC1155}
     */
    public record Token(
            String contractType,
            @Nullable String address,
            @Nullable String symbol,
            @Nullable Integer decimals,
            boolean verified) {}

    /** The {@code status} is {@code seen} or {@code confirmed}. */
    public record Deposit(String id, String status) {}
}
