package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.chain.VerifiedToken;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The settings of one network's follower.
 *
 * @param network its id in every table and event
 * @param confirmations how many blocks, its own included, confirm a deposit
 * @param verified by contract. No budget applies to these tokens
 */
public record FollowerConfig(
        String network,
        String name,
        String family,
        boolean followsAll,
        long startBlock,
        long backfillBlocks,
        int confirmations,
        Duration pollInterval,
        Duration refreshInterval,
        Map<Id, VerifiedToken> verified) {

    /** Whether accounts are followed one by one. That is needless only if every log since the genesis block is indexed. */
    public boolean tracksAccounts() {
        return !followsAll || startBlock > 0;
    }

    /** The fungible tokens that are read for each new account, whether or not a log names them. */
    List<Id> tokens() {
        return verified.keySet().stream()
                .filter(contract -> !contract.equals(Transfer.NATIVE))
                .toList();
    }

    boolean isVerified(Holding holding) {
        return verified.containsKey(holding.contract());
    }

    /** Where following begins. History before it comes from backfills, if at all. */
    public long firstBlock(long head) {
        return followsAll ? startBlock : firstLiveBlock(head);
    }

    /** The first block in which a new index looks for deposits. */
    public long firstLiveBlock(long head) {
        return Math.max(startBlock, head - Tip.DEPTH + 1);
    }

    /** Whether the blocks before {@code firstKept} may be given up, because none of them can hold a deposit that is not read yet. */
    public boolean maySkipTo(long firstKept, long unreadDepositsFrom) {
        return firstKept <= Math.max(unreadDepositsFrom, startBlock);
    }
}
