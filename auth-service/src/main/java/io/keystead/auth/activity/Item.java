package io.keystead.auth.activity;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.platform.activity.Movement;
import io.keystead.platform.activity.Sending;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transaction in a wallet's feed.
 *
 * @param id the transaction's id if Keystead sent it, and otherwise its network and hash
 * @param time what the feed is ordered by: that of the quote if Keystead sent it, and otherwise that of the block
 * @param transfers null if it was mined and the index cannot say what it moved
 * @param truncated whether it has more transfers than are given
 * @param sent null unless Keystead sent it for this wallet
 */
public record Item(
        String id,
        Kind kind,
        String network,
        String caip2,
        Instant time,
        @Nullable String txnHash,
        @Nullable Long blockNumber,
        @Nullable Instant blockTime,
        @Nullable List<Movement> transfers,
        boolean truncated,
        boolean spam,
        @Nullable Sending sent) {

    public enum Kind {
        @JsonProperty("sent")
        SENT,
        @JsonProperty("received")
        RECEIVED,
        /** Something left the wallet in a transaction that is not among those it was asked to send. */
        @JsonProperty("outgoing")
        OUTGOING
    }
}
