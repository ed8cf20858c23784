package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.store.BalanceTable.Balance;
import io.keystead.indexer.store.RefreshTable;
import io.keystead.indexer.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks for balances that changed without a log, at a cost that does not depend on how many are stored.
 *
 * <p>A token that rebases changes for all its holders at once, so each pass probes one holder of each token. A pass also
 * reads the next slice of all balances, which finds the rest in time, such as those of a token that was paused. When a
 * fungible token has changed, all its holders are queued.
 */
final class BalanceRefresh {
    /** For the slice, and again for the probes. */
    static final int READS = 4;

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final BalanceWriter writer;
    private @Nullable BlockRef lastPass;

    BalanceRefresh(FollowerConfig config, Chain chain, Store store, BalanceWriter writer) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.writer = writer;
    }

    /** Returns whether it made a pass. None is made while the head is the same as in the last, since nothing can have changed. */
    boolean step(BlockRef head) {
        // A pass that fails counts as made, so a token that breaks the node cannot hold up the follower.
        Optional<RefreshTable.Position> due =
                head.equals(lastPass) ? Optional.empty() : store.refreshes().begin(config.refreshInterval());
        due.ifPresent(position -> {
            writer.transaction(() -> pass(position, head));
            lastPass = head;
        });
        return due.isPresent();
    }

    private void pass(RefreshTable.Position from, BlockRef head) {
        int limit = READS * chain.balancesPerRead();
        List<Balance> slice = store.balances().after(from.balance(), limit);
        BalanceWriter.Outcome swept = writer.read(slice, BalanceWriter.Cause.REFRESH, head, READS);
        Holding lastSwept = lastUnlessAll(slice, swept.read(), limit);
        if (from.balance() == null && lastSwept == null) {
            return;
        }
        List<Balance> verified = store.balances().largestOf(config.tokens());
        List<Balance> others = store.balances().largestOfEachAfter(from.contract(), limit);
        BalanceWriter.Outcome probed = writer.read(others, BalanceWriter.Cause.REFRESH, head, READS);
        Set<Holding> done =
                others.stream().limit(probed.read()).map(Balance::holding).collect(Collectors.toSet());
        List<Holding> changed = new ArrayList<>(swept.changed());
        changed.addAll(probed.changed());
        changed.addAll(writer.read(
                        verified.stream()
                                .filter(each -> !done.contains(each.holding()))
                                .toList(),
                        BalanceWriter.Cause.REFRESH,
                        head,
                        Integer.MAX_VALUE)
                .changed());
        store.staleBalances()
                .addHoldersOf(
                        changed.stream()
                                .filter(holding -> !holding.standard().isCollectible())
                                .map(Holding::contract)
                                .collect(Collectors.toSet()),
                        config.verified().keySet(),
                        head.number());
        Holding lastProbed = lastUnlessAll(others, probed.read(), limit);
        store.refreshes()
                .moveTo(new RefreshTable.Position(lastSwept, lastProbed == null ? null : lastProbed.contract()));
    }

    /** Where the next pass goes on, or null if this one reached the end. */
    private static @Nullable Holding lastUnlessAll(List<Balance> page, int read, int limit) {
        return read == page.size() && read < limit ? null : page.get(read - 1).holding();
    }
}
