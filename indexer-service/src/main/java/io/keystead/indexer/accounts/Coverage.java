package io.keystead.indexer.accounts;

import io.keystead.indexer.chain.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How much of the chain an answer reflects.
 *
 * @param blockNumber every block up to this one is reflected; absent until the first block is indexed
 * @param headBlockNumber the newest block that the follower has seen
 * @param backfilling true while blocks or balances are still being read, so that tokens and history may be missing
 * @param historyFromBlock token history is whole from this block to {@code blockNumber}; absent during a backfill
 * @param historyKeptSince older history is deleted; absent unless {@code retention.history} is set
 * @param nativeTransfers absent until the first block is indexed
 */
public record Coverage(
        @Nullable Long blockNumber,
        @Nullable Id blockHash,
        @Nullable Long headBlockNumber,
        boolean backfilling,
        @Nullable Long historyFromBlock,
        @Nullable Instant historyKeptSince,
        @Nullable NativeTransfers nativeTransfers) {
    /**
     * Which transfers of the native token are in the history.
     *
     * @param source how the latest block's were read: {@code logs}, {@code traces}, {@code transactions} or {@code off}
     * @param fromBlock the values of transactions are whole from this block
     * @param internalFromBlock transfers made inside contracts are whole from this block; absent if they are not read
     */
    public record NativeTransfers(
            String source,
            @Nullable Long fromBlock,
            @Nullable Long internalFromBlock) {}

    /** Sets {@code backfilling} if an answer lacks something that a later one may have. */
    public Coverage unfinishedIf(boolean lacking) {
        return new Coverage(
                blockNumber,
                blockHash,
                headBlockNumber,
                backfilling || lacking,
                historyFromBlock,
                historyKeptSince,
                nativeTransfers);
    }
}
