package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a wallet received. For each id, keep the state with the highest sequence.
 *
 * @param contractType {@code NATIVE}, {@code ERC20}, {@code ERC721} or {@code ERC1155}
 * @param token null for the native token
 * @param verified whether it is the native token or one from the server's settings. Any other may be worthless, or lie
 * @param amount what really arrived, in the token's smallest unit
 * @param fromWalletId set when the sender is a wallet of the same owner
 */
public record Deposit(
        @JsonProperty(required = true) String id,
        long sequence,
        @JsonProperty(required = true) Status status,
        String walletId,
        Owner owner,
        @Nullable String userId,
        @Nullable String externalId,
        String caip2,
        String address,
        String contractType,
        @Nullable String token,
        @Nullable BigInteger tokenId,
        boolean verified,
        @Nullable String symbol,
        @Nullable Integer decimals,
        @JsonProperty(required = true) BigInteger amount,
        @Nullable String from,
        @Nullable String fromWalletId,
        String transactionHash,
        long blockNumber,
        String blockHash,
        Instant blockTime,
        Instant updatedAt) {

    public enum Status {
        SEEN,
        CONFIRMED,
        /** A reorg took it back. It may be seen again. */
        REVERTED,
        /** A status that is newer than this client. */
        @JsonEnumDefaultValue
        UNKNOWN
    }

    /** Whose the wallet is. */
    public enum Owner {
        PROJECT,
        USER,
        /** A kind that is newer than this client. */
        @JsonEnumDefaultValue
        UNKNOWN
    }
}
