package io.keystead.indexer.chain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the follower reads from a chain. Calls block, and each either gives a true answer or throws, so a node that
 * fails, lags or rate-limits is never mistaken for an empty block or a zero balance.
 */
public interface Chain {
    BlockRef head();

    /** The blocks now at these heights, both included. */
    List<BlockRef> blocks(long from, long to);

    /**
     * Reads old blocks by number, starting at {@code from}. It may stop before {@code to}, to keep the node's reply small.
     *
     * @param accounts the accounts whose activity is wanted, or an empty set for all
     * @param withNative whether to read native transfers that have no log, which costs calls for each block
     * @throws PrunedHistoryException if the node no longer has the first of the blocks
     */
    Activity scan(long from, long to, Set<Id> accounts, boolean withNative);

    /** Reads all activity in exactly these blocks, by hash. It may stop early, but always reads the first. */
    Activity read(List<BlockRef> blocks);

    /** Those of an activity's {@linkplain NativeTransfers#attempted attempted} transfers whose transactions succeeded. */
    List<Transfer> succeeded(List<Transfer> attempted);

    /**
     * Asks the contracts about transfers that their logs leave in doubt, in a bounded number of reads. Narrow the
     * activity to the followed accounts first.
     *
     * @param configured the tokens that are known to be fungible
     */
    Activity confirm(Activity activity, Set<Id> configured, BlockRef at);

    /**
     * One more attempt at a block that was {@linkplain NativeTransfers#untraced untraced}. It may run beside the other calls.
     *
     * @param remaining what the last attempt that traced anything left, or null
     */
    Retraced retrace(long block, @Nullable List<Integer> remaining);

    /** How many balances one read gives, unless their tokens are unusually costly to call. */
    int balancesPerRead();

    /**
     * One read: the balances of the first holdings at a block, and always of one at least. A balance is empty if the
     * token's contract fails to give it.
     */
    List<Optional<BigInteger>> balances(List<Holding> holdings, BlockRef at);

    /** The balances of as many of the first holdings as that many reads give. */
    default List<Optional<BigInteger>> balances(List<Holding> holdings, BlockRef at, int reads) {
        List<Optional<BigInteger>> amounts = new ArrayList<>(holdings.size());
        for (int made = 0; made < reads && amounts.size() < holdings.size(); made++) {
            amounts.addAll(balances(holdings.subList(amounts.size(), holdings.size()), at));
        }
        return amounts;
    }

    /** How many reads these holdings need if none of their tokens is unusually costly to call. */
    default int readsFor(int holdings) {
        return (holdings + balancesPerRead() - 1) / balancesPerRead();
    }

    /** One read: the details of the first contracts, and always of one at least. */
    List<ContractDetails> describe(List<Id> contracts, BlockRef at);
}
