package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.store.AccountTable;
import io.keystead.indexer.store.Store;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Indexes newly followed accounts: first their balances of the configured tokens, then their recent history. */
final class Backfill {
    /** Providers limit how many values a topic filter may list. */
    private static final int GROUP_SIZE = 100;

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final IndexWriter writer;
    private @Nullable ProgressLog progress;

    Backfill(FollowerConfig config, Chain chain, Store store, IndexWriter writer) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.writer = writer;
    }

    /** Does a bounded amount of work, and returns whether there was any. The cursor must be at the head. */
    boolean step(BlockRef head) {
        if (store.accounts().allDone()) {
            return false;
        }
        startNewAccounts(head);
        long from = Math.max(config.startBlock(), head.number() - config.backfillBlocks() + 1);
        store.accounts()
                .backfilling()
                .or(() -> store.accounts().startBackfill(from, GROUP_SIZE))
                .ifPresent(group -> advance(group, head));
        return true;
    }

    private void startNewAccounts(BlockRef head) {
        List<Id> accounts = store.accounts().newAccounts(GROUP_SIZE);
        if (accounts.isEmpty()) {
            return;
        }
        // Rows may be left from a time when all addresses were followed.
        Set<Holding> holdings = new LinkedHashSet<>();
        store.balances().ofAccounts(accounts).forEach(balance -> holdings.add(balance.holding()));
        accounts.forEach(account -> config.tokens().forEach(token -> holdings.add(Holding.fungible(account, token))));
        writer.transaction(() -> {
            writer.read(holdings, head);
            store.accounts().markFollowed(accounts, !config.followsAll());
        });
    }

    /**
     * Reads the group's next range of blocks. A backfill continues to the head, so that no gap is left between it and
     * the new blocks that the follower reads for these accounts.
     */
    private void advance(AccountTable.Group group, BlockRef head) {
        if (group.next() > head.number()) {
            store.accounts().backfilledThrough(head.number(), true);
            progress = null;
            return;
        }
        ProgressLog running = progress != null
                ? progress
                : new ProgressLog(
                        "Backfill of " + group.accounts().size() + " addresses on " + config.name(), group.next());
        List<BlockRef> recent = recentBlocks(head);
        long firstRecent = recent.get(0).number();
        Activity activity = group.next() < firstRecent
                ? chain.scan(group.next(), firstRecent - 1, group.accounts())
                : chain.read(recent.subList((int) (group.next() - firstRecent), recent.size()));
        long through = activity.through().number();
        writer.transaction(() -> {
            writer.record(activity.involving(group.accounts()), group.accounts()::contains, head);
            store.accounts().backfilledThrough(through, through == head.number());
        });
        running.reached(through, head.number());
        progress = through == head.number() ? null : running;
    }

    /** The unbroken run of checkpoints that ends at the head, oldest first. */
    private List<BlockRef> recentBlocks(BlockRef head) {
        Deque<BlockRef> run = new ArrayDeque<>(List.of(head));
        for (BlockRef block : store.checkpoints().downFrom(head.number() - 1, Tip.DEPTH - 1)) {
            if (block.hash().equals(run.getFirst().parentHash())) {
                run.addFirst(block);
            }
        }
        return List.copyOf(run);
    }
}
