package io.keystead.indexer.follow;

import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.BlockSearch;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.store.AccountTable;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/** Starts to follow new accounts: reads their balances of the configured tokens, and decides where their backfill begins. */
final class NewAccounts {
    private static final int BATCH_SIZE = 1_000;
    private static final int READS_PER_STEP = 8;

    /** How far the time in a block may be behind the clock of signing-service. */
    private static final Duration BLOCK_TIME_MARGIN = Duration.ofHours(1);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final BalanceWriter balances;
    private final IndexWriter writer;

    NewAccounts(FollowerConfig config, Chain chain, Store store, BalanceWriter balances, IndexWriter writer) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.balances = balances;
        this.writer = writer;
    }

    /** Returns whether there were any. The cursor must be at the head. */
    boolean step(Cursor cursor, BlockRef head) {
        List<Id> tokens = config.tracksAccounts() || cursor.historyFrom() > 0 ? config.tokens() : List.of();
        int limit = Math.min(BATCH_SIZE, READS_PER_STEP * chain.balancesPerRead() / Math.max(1, tokens.size()));
        List<AccountTable.New> fresh = store.accounts().newAccounts(Math.max(1, limit));
        if (fresh.isEmpty()) {
            return false;
        }
        List<Id> accounts = fresh.stream().map(AccountTable.New::account).toList();
        Set<Holding> holdings = new LinkedHashSet<>();
        if (config.tracksAccounts() || cursor.historyFrom() > 0) {
            // Rows may be left from a time when all addresses were followed.
            store.balances().ofAccounts(accounts).forEach(balance -> holdings.add(balance.holding()));
        }
        accounts.forEach(account -> tokens.forEach(token -> holdings.add(Holding.fungible(account, token))));
        List<AccountTable.Start> starts = config.followsAll() ? List.of() : starts(fresh, head);
        balances.transaction(() -> {
            writer.read(holdings, head);
            if (config.followsAll()) {
                store.accounts().markDone(accounts);
            } else {
                store.accounts().startBackfills(starts, head.number());
            }
        });
        return true;
    }

    /** A key that was made here has no past, so its backfill begins where it was made. An imported one has. */
    private List<AccountTable.Start> starts(List<AccountTable.New> fresh, BlockRef head) {
        long window = Math.max(0, head.number() - config.backfillBlocks() + 1);
        long byTime = fresh.stream()
                .filter(each -> each.lastBlockBefore() == null)
                .flatMap(each -> Stream.ofNullable(each.createdAt()))
                .min(Comparator.naturalOrder())
                .map(earliest -> firstBlockSince(earliest.minus(BLOCK_TIME_MARGIN), window))
                .orElse(window);
        // Another address gets its native transfers only from the newest blocks, since each block costs calls.
        long nativeFrom = Math.max(0, head.number() - Tip.DEPTH + 1);
        List<AccountTable.Start> starts = new ArrayList<>();
        for (AccountTable.New each : fresh) {
            Long before = each.lastBlockBefore();
            long made = before != null ? before + 1 : each.createdAt() != null ? byTime : window;
            long from = Math.max(config.startBlock(), each.imported() ? Math.min(made, window) : made);
            starts.add(
                    new AccountTable.Start(each.account(), from, each.isWallet() ? null : Math.max(from, nativeFrom)));
        }
        return starts;
    }

    /** Every checkpoint was seen after the wallet was made, so the answer is never above the lowest of them. */
    private long firstBlockSince(Instant time, long window) {
        long lowest = store.checkpoints().lowestAfterGenesis();
        LongPredicate isLater = block -> chain.blocks(block, block).get(0).time() >= time.getEpochSecond();
        if (lowest <= window) {
            return lowest;
        }
        try {
            return BlockSearch.first(window, lowest - 1, isLater);
        } catch (NodeException | InconsistentNodeException e) {
            // The node may have pruned the block. The backfill then finds where its history begins.
            if (e instanceof InconsistentNodeException || NodeException.isRefusal(e)) {
                return window;
            }
            throw e;
        }
    }
}
