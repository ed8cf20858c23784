package io.keystead.client.activity;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a wallet's activity, newest first.
 *
 * @param nextCursor null only on the last page. A page before that may be short, or even empty
 * @param complete false if, on this page or one before it, a network was not indexed or was still being read
 */
public record ActivityPage(
        @JsonProperty(required = true) @JsonAlias("data") List<ActivityItem> items,
        @Nullable String nextCursor,
        boolean complete,
        @JsonProperty(required = true) List<Coverage> coverage) {

    /** With no {@code index}, the feed has only what Keystead sent on that network. */
    public record Coverage(
            String network, String caip2, @Nullable Index index) {}

    /** Transfers are whole from {@code historyFromBlock} to {@code blockNumber}, unless it is {@code backfilling}. */
    public record Index(
            @Nullable Long blockNumber,
            @Nullable Long headBlockNumber,
            boolean backfilling,
            @Nullable Long historyFromBlock,
            @Nullable Instant historyKeptSince,
            @Nullable NativeTransfers nativeTransfers) {}

    /** The {@code source} is {@code logs}, {@code traces}, {@code transactions} or {@code off}. */
    public record NativeTransfers(
            String source,
            @Nullable Long fromBlock,
            @Nullable Long internalFromBlock) {}
}
