package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.store.BalanceTable.Balance;
import io.keystead.indexer.store.Store;
import io.keystead.platform.events.Event;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads balances from the chain, and stores them with their events. Callers wrap their writes in {@link #transaction}. */
final class BalanceWriter {
    private static final Duration METADATA_AGE = Duration.ofDays(1);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final ReadBlockCache readBlocks = new ReadBlockCache();

    enum Cause {
        /** A log named the holding. Its row gets the new block even if the amount is unchanged, so that a reorg finds it. */
        LOG,
        REFRESH,
        REORG
    }

    /** How many of the first balances were read, and which of those had changed. */
    record Outcome(int read, List<Holding> changed) {}

    BalanceWriter(FollowerConfig config, Chain chain, Store store) {
        this.config = config;
        this.chain = chain;
        this.store = store;
    }

    /** Runs the work in a transaction. If that fails, the cache is cleared, since it may describe rows that were rolled back. */
    void transaction(Runnable work) {
        boolean committed = false;
        try {
            store.transaction(work);
            committed = true;
        } finally {
            if (!committed) {
                readBlocks.clear();
            }
        }
    }

    /** The stored balances of those holdings that were last read before a block. One that was never read is zero. */
    List<Balance> readBefore(Collection<Holding> holdings, long block) {
        List<Holding> unknown = holdings.stream()
                .filter(holding -> !readBlocks.wasReadSince(holding, block))
                .toList();
        List<Balance> older = new ArrayList<>();
        for (Balance balance : store.balances().findOrZero(unknown)) {
            if (balance.blockNumber() < block) {
                older.add(balance);
            } else {
                readBlocks.put(balance.holding(), balance.blockNumber());
            }
        }
        return older;
    }

    /** Reads again, on the new chain, every balance that was read after the fork. */
    void undoAfter(long ancestor, BlockRef head) {
        readBlocks.clear();
        store.contracts().markStaleAfter(ancestor);
        store.balances().orphanAfter(ancestor);
        List<Balance> orphaned;
        do {
            orphaned = store.balances().orphanedAfter(ancestor, chain.balancesPerRead());
            read(orphaned, Cause.REORG, head, Integer.MAX_VALUE);
        } while (!orphaned.isEmpty());
    }

    /** Reads as many of the first balances as that many reads give. */
    Outcome read(List<Balance> before, Cause cause, BlockRef head, int reads) {
        List<Optional<BigInteger>> amounts =
                chain.balances(before.stream().map(Balance::holding).toList(), head, reads);
        List<Balance> rows = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        List<Holding> changed = new ArrayList<>();
        String type = cause == Cause.REORG ? BalanceEvents.REVERTED : BalanceEvents.CHANGED;
        for (int i = 0; i < amounts.size(); i++) {
            Balance old = before.get(i);
            Balance now = new Balance(old.holding(), amounts.get(i).orElse(null), head.number());
            if (cause != Cause.REFRESH || !Objects.equals(old.amount(), now.amount())) {
                rows.add(now);
                readBlocks.put(now.holding(), head.number());
            }
            if (!old.amountOrZero().equals(now.amountOrZero())) {
                changed.add(now.holding());
                events.add(BalanceEvents.of(type, config.network(), old.amountOrZero(), now, head.hash()));
            }
        }
        store.balances().put(rows, head.hash());
        queueMetadata(rows, cause);
        store.addToOutbox(events);
        return new Outcome(amounts.size(), changed);
    }

    private void queueMetadata(List<Balance> rows, Cause cause) {
        store.contracts().queueDetails(rows.stream().map(Balance::holding).toList());
        List<Holding> collectibles = rows.stream()
                .filter(row -> row.holding().standard().isCollectible()
                        && row.amountOrZero().signum() > 0)
                .map(Balance::holding)
                .toList();
        store.contracts().queueMetadata(collectibles, cause == Cause.REORG ? Duration.ZERO : METADATA_AGE);
    }
}
