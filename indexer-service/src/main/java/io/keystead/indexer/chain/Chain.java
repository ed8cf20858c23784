package io.keystead.indexer.chain;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the follower needs of a chain. Calls block, and each either gives a whole answer or throws: a node that fails,
 * lags or limits us never looks like an empty block or a zero balance.
 */
public interface Chain {

    BlockRef head();

    /** The blocks now at these heights, both included. */
    List<BlockRef> blocks(long from, long to);

    /**
     * Reads old blocks by number, from {@code from} to as far towards {@code to} as suits the node.
     *
     * @param accounts whose activity is wanted, or none for everyone's
     */
    Activity scan(long from, long to, Set<Id> accounts);

    /** Reads everyone's activity in exactly these blocks, by hash. It may stop early, after the first or any later one. */
    Activity read(List<BlockRef> blocks);

    /** The amounts at a block, in order. An amount is empty when the token itself refuses to give it. */
    List<Optional<BigInteger>> balances(List<Holding> holdings, BlockRef at);

    List<ContractDetails> describe(List<Id> contracts, BlockRef at);
}
