package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Id;
import java.time.Duration;
import java.util.List;

/**
 * The settings of one network's follower.
 *
 * @param network its id in every table and event
 * @param tokens the fungible tokens that are read for each new account, whether or not a log names them
 */
public record FollowerConfig(
        String network,
        String name,
        String family,
        boolean followsAll,
        long startBlock,
        long backfillBlocks,
        Duration pollInterval,
        Duration refreshInterval,
        List<Id> tokens) {

    /**
     * Whether accounts are followed one by one. That is needless only if every log since the genesis block is indexed.
     */
    public boolean tracksAccounts() {
        return !followsAll || startBlock > 0;
    }

    /** Where following begins. History before it comes from backfills, if at all. */
    long firstBlock(long head) {
        return followsAll ? startBlock : Math.max(startBlock, head - Tip.DEPTH + 1);
    }
}
