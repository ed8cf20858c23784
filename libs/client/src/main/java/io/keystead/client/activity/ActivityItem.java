package io.keystead.client.activity;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transaction in a wallet's feed.
 *
 * @param time that of the quote if Keystead sent it, and otherwise that of the block
 * @param transfers what left and entered the wallet; null if it was mined and the index cannot say
 * @param truncated whether it has more transfers than are given
 * @param sent null unless the kind is {@link Kind#SENT}
 */
public record ActivityItem(
        String id,
        Kind kind,
        String network,
        String caip2,
        Instant time,
        @JsonAlias("transaction_hash") @Nullable String txnHash,
        @Nullable Long blockNumber,
        @Nullable Instant blockTime,
        @Nullable List<ActivityTransfer> transfers,
        boolean truncated,
        boolean spam,
        @Nullable SentDetails sent) {

    public enum Kind {
        @JsonProperty("sent")
        SENT,
        @JsonProperty("received")
        RECEIVED,
        /** Something left the wallet in a transaction that is not among those it was asked to send. */
        @JsonProperty("outgoing")
        OUTGOING,
        /** A kind that is newer than this client. */
        @JsonEnumDefaultValue
        UNKNOWN
    }
}
