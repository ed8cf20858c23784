package io.keystead.platform.activity;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How much of a chain the index reflects for one address. The fields are those of the indexer's own {@code coverage}. */
public record IndexCoverage(
        @Nullable Long blockNumber,
        @Nullable Long headBlockNumber,
        boolean backfilling,
        @Nullable Long historyFromBlock,
        @Nullable Instant historyKeptSince,
        @Nullable NativeTransfers nativeTransfers) {

    public record NativeTransfers(
            String source,
            @Nullable Long fromBlock,
            @Nullable Long internalFromBlock) {}

    /** Whether the index has every token transfer of a block that was mined no earlier than that time. */
    public boolean includes(long block, Instant notBefore) {
        return blockNumber != null
                && historyFromBlock != null
                && historyFromBlock <= block
                && block <= blockNumber
                && (historyKeptSince == null || historyKeptSince.isBefore(notBefore));
    }
}
