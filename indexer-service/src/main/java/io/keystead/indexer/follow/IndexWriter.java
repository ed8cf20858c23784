package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.store.BalanceTable.Balance;
import io.keystead.indexer.store.Store;
import io.keystead.platform.events.Event;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Stores transfers, and updates balances from the chain. Logs only say which balances to read. They are read at the
 * head, however old the logs are, so no archive node is needed. Callers wrap their writes in {@link #transaction}.
 */
final class IndexWriter {
    static final int READ_BATCH_SIZE = 500;
    private static final int LOOKUP_BATCH_SIZE = 5_000;
    private static final Duration METADATA_AGE = Duration.ofDays(1);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final ReadBlockCache readBlocks = new ReadBlockCache();

    private enum Cause {
        /**
         * A log named the holding. Its row gets the new block even if the amount is unchanged, so that a reorg finds
         * it.
         */
        LOG,
        REFRESH,
        REORG
    }

    IndexWriter(FollowerConfig config, Chain chain, Store store) {
        this.config = config;
        this.chain = chain;
        this.store = store;
    }

    /**
     * Runs the work in a transaction. If that fails, the cache is cleared, since it may describe rows that were rolled
     * back.
     */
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

    /** @param followed which of the activity's accounts have their balances kept */
    void record(Activity activity, Predicate<Id> followed, BlockRef head) {
        store.transfers().add(activity.transfers());
        Set<Holding> touched = activity.transferred();
        touched.addAll(ofFungibleTokens(activity.hints(), head));
        long since = activity.through().number();
        touched.removeIf(holding -> !followed.test(holding.account()) || readBlocks.wasReadSince(holding, since));
        readUnlessReadSince(touched, since, head);
    }

    void read(Collection<Holding> holdings, BlockRef head) {
        readUnlessReadSince(holdings, head.number(), head);
    }

    void refresh(List<Balance> balances, BlockRef head) {
        readAndStore(balances, Cause.REFRESH, head);
    }

    /** Reads again, on the new chain, every balance that was read after the fork. */
    void undoAfter(long ancestor, BlockRef head) {
        readBlocks.clear();
        store.contracts().markStaleAfter(ancestor);
        store.balances().orphanAfter(ancestor);
        List<Balance> orphaned;
        do {
            orphaned = store.balances().orphanedAfter(ancestor, READ_BATCH_SIZE);
            readAndStore(orphaned, Cause.REORG, head);
        } while (orphaned.size() == READ_BATCH_SIZE);
    }

    /**
     * Keeps the hints whose contract is a fungible token. Vaults and bridges emit Deposit too, but have no balances.
     */
    private List<Holding> ofFungibleTokens(List<Holding> hints, BlockRef head) {
        if (hints.isEmpty()) {
            return hints;
        }
        Set<Id> tokens = store.contracts().withDecimals(describe(hints, head));
        return hints.stream().filter(hint -> tokens.contains(hint.contract())).toList();
    }

    private void readUnlessReadSince(Collection<Holding> holdings, long since, BlockRef head) {
        for (List<Holding> some : chunks(List.copyOf(holdings), LOOKUP_BATCH_SIZE)) {
            Map<Holding, Balance> stored = new HashMap<>();
            store.balances().find(some).forEach(balance -> stored.put(balance.holding(), balance));
            List<Balance> stale = new ArrayList<>();
            for (Holding holding : some) {
                Balance balance = stored.getOrDefault(holding, new Balance(holding, BigInteger.ZERO, -1));
                if (balance.blockNumber() < since) {
                    stale.add(balance);
                } else {
                    readBlocks.put(holding, balance.blockNumber());
                }
            }
            chunks(stale, READ_BATCH_SIZE).forEach(chunk -> readAndStore(chunk, Cause.LOG, head));
        }
    }

    private void readAndStore(List<Balance> before, Cause cause, BlockRef head) {
        if (before.isEmpty()) {
            return;
        }
        List<Holding> holdings = before.stream().map(Balance::holding).toList();
        describe(holdings, head);
        List<Optional<BigInteger>> amounts = chain.balances(holdings, head);

        List<Balance> rows = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        List<Holding> collectibles = new ArrayList<>();
        String type = cause == Cause.REORG ? BalanceEvents.REVERTED : BalanceEvents.CHANGED;
        for (int i = 0; i < before.size(); i++) {
            Balance old = before.get(i);
            Balance now = new Balance(old.holding(), amounts.get(i).orElse(null), head.number());
            if (cause != Cause.REFRESH || !Objects.equals(old.amount(), now.amount())) {
                rows.add(now);
                readBlocks.put(now.holding(), head.number());
                if (now.holding().standard().isCollectible()
                        && amountOrZero(now).signum() > 0) {
                    collectibles.add(now.holding());
                }
            }
            if (!amountOrZero(old).equals(amountOrZero(now))) {
                events.add(BalanceEvents.of(type, config.network(), amountOrZero(old), now, head.hash()));
            }
        }
        store.balances().put(rows, head.hash());
        store.contracts().queueMetadata(collectibles, cause == Cause.REORG ? Duration.ZERO : METADATA_AGE);
        store.addToOutbox(events);
    }

    /** Stores the details of the holdings' contracts where they are missing or stale, and returns those contracts. */
    private Set<Id> describe(List<Holding> holdings, BlockRef head) {
        Set<Id> contracts = holdings.stream().map(Holding::contract).collect(Collectors.toSet());
        for (List<Id> some : chunks(store.contracts().missingOrStale(contracts), READ_BATCH_SIZE / 10)) {
            store.contracts().put(chain.describe(some, head), head.number());
        }
        return contracts;
    }

    private static BigInteger amountOrZero(Balance balance) {
        return Objects.requireNonNullElse(balance.amount(), BigInteger.ZERO);
    }

    private static <T> List<List<T>> chunks(List<T> items, int size) {
        return IntStream.iterate(0, start -> start < items.size(), start -> start + size)
                .mapToObj(start -> items.subList(start, Math.min(items.size(), start + size)))
                .toList();
    }
}
