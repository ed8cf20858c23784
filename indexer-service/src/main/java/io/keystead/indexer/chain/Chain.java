package io.keystead.indexer.chain;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the follower reads from a chain. Calls block, and each either gives a complete answer or throws, so a node that
 * fails, lags or rate-limits is never mistaken for an empty block or a zero balance.
 */
public interface Chain {

    BlockRef head();

    /** The blocks now at these heights, both included. */
    List<BlockRef> blocks(long from, long to);

    /**
     * Reads old blocks by number, starting at {@code from}. It may stop before {@code to}, to keep the node's reply
     * small.
     *
     * @param accounts the accounts whose activity is wanted, or an empty set for all
     */
    Activity scan(long from, long to, Set<Id> accounts);

    /** Reads all activity in exactly these blocks, by hash. It may stop early, but always reads the first. */
    Activity read(List<BlockRef> blocks);

    /** The balances at a block, in the order of the holdings. One is empty if the token's contract fails to give it. */
    List<Optional<BigInteger>> balances(List<Holding> holdings, BlockRef at);

    List<ContractDetails> describe(List<Id> contracts, BlockRef at);
}
