package io.keystead.client.indexer;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How much of the chain an answer reflects.
 *
 * @param blockNumber every block up to this one is reflected
 * @param backfilling while it is true, tokens and history may be missing
 * @param historyFromBlock token history is whole from this block; null during the address's backfill
 * @param historyKeptSince older history is deleted; null if the server keeps all of it
 */
public record Coverage(
        @Nullable Long blockNumber,
        @Nullable String blockHash,
        @Nullable Long headBlockNumber,
        boolean backfilling,
        @Nullable Long historyFromBlock,
        @Nullable Instant historyKeptSince,
        @Nullable NativeTransfers nativeTransfers) {
    /**
     * Which transfers of the native token are in the history.
     *
     * @param source {@code logs}, {@code traces}, {@code transactions} or {@code off}
     * @param fromBlock the values of transactions are whole from this block
     * @param internalFromBlock transfers made inside contracts are whole from this block; null if they are not read
     */
    public record NativeTransfers(
            String source,
            @Nullable Long fromBlock,
            @Nullable Long internalFromBlock) {}
}
