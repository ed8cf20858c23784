package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Id;
import java.time.Duration;
import java.util.List;

/**
 * What to follow on one network.
 *
 * @param network its id in every table and event
 * @param tokens the fungible tokens that are read for each new account, whether or not a log names them
 */
public record Plan(
        String network,
        String name,
        String family,
        boolean followsAll,
        long startBlock,
        long backfillBlocks,
        Duration pollInterval,
        Duration refreshInterval,
        List<Id> tokens) {

    /** False only when every log since the chain's first block is read, so that no balance can be unknown. */
    public boolean tracksAccounts() {
        return !followsAll || startBlock > 0;
    }

    /** Where following begins. History before it comes from backfills, if at all. */
    long firstBlock(long head) {
        return followsAll ? startBlock : Math.max(startBlock, head - Tip.DEPTH + 1);
    }
}
