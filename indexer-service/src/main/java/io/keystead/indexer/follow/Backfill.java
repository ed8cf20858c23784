package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.PrunedHistoryException;
import io.keystead.indexer.store.AccountTable;
import io.keystead.indexer.store.AccountTable.Group;
import io.keystead.indexer.store.AccountTable.Pick;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the history of newly followed accounts. A backfill continues to the head, so that no gap is left between it and
 * the new blocks that the follower reads for these accounts.
 */
final class Backfill {

    /** Providers limit how many values a topic filter may list. */
    private static final int FILTERED_GROUP = 100;

    /** A group this large is cheaper to pick out of everyone's logs than to ask for a hundred at a time. */
    private static final int UNFILTERED_GROUP = 1_000;

    private static final int LARGEST_GROUP = 5_000;

    /** Accounts that nobody waits for get one scan in this many, so that they finish too. */
    private static final int TURNS = 8;

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final BalanceWriter balances;
    private final IndexWriter writer;
    private final PrunedBackfills pruned;
    private int turn;
    private @Nullable ProgressLog progress;
    private Set<Id> loggedGroup = Set.of();

    Backfill(FollowerConfig config, Chain chain, Store store, BalanceWriter balances, IndexWriter writer) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.balances = balances;
        this.writer = writer;
        this.pruned = new PrunedBackfills(config, store);
    }

    /** Does a bounded amount of work, and returns whether there was any. The cursor must be at the head. */
    boolean step(Cursor cursor, BlockRef head) {
        if (!store.accounts().anyBackfilling()) {
            return false;
        }
        List<BlockRef> recent = recentBlocks(head);
        long firstRecent = recent.get(0).number();
        Optional<Group> near = store.accounts().backfillingFrom(firstRecent, LARGEST_GROUP);
        near.ifPresent(group -> finish(group, recent, cursor, head));
        Optional<Group> far = nextToScan(firstRecent);
        far.ifPresent(group -> scan(group, firstRecent - 1, cursor, head));
        return near.isPresent() || far.isPresent();
    }

    private Optional<Group> nextToScan(long before) {
        AccountTable accounts = store.accounts();
        long walletsFrom = pruned.walletsFrom();
        Supplier<Optional<Group>> wanted =
                () -> accounts.backfillingBefore(before, walletsFrom, Pick.WANTED, FILTERED_GROUP);
        Supplier<Optional<Group>> rest =
                () -> accounts.backfillingBefore(before, walletsFrom, Pick.WALLETS, LARGEST_GROUP)
                        .flatMap(wallets -> wallets.accounts().size() >= UNFILTERED_GROUP
                                ? Optional.of(wallets)
                                : accounts.backfillingBefore(before, walletsFrom, Pick.WALLETS, FILTERED_GROUP))
                        .or(() -> accounts.backfillingBefore(before, walletsFrom, Pick.OTHERS, FILTERED_GROUP));
        turn = (turn + 1) % TURNS;
        return turn == 0 ? rest.get().or(wanted) : wanted.get().or(rest);
    }

    /** The follower has just read these blocks, so they usually cost no call. */
    private void finish(Group group, List<BlockRef> recent, Cursor cursor, BlockRef head) {
        if (group.next() > head.number()) {
            store.accounts().backfilledThrough(group.accounts(), head.number(), head.number());
        } else {
            int first = (int) (group.next() - recent.get(0).number());
            record(chain.read(recent.subList(first, recent.size())), group, cursor, head);
        }
    }

    /** A wallet's native transfers are read from where the network's are, which keeps every deposit and bounds the cost. */
    private void scan(Group group, long to, Cursor cursor, BlockRef head) {
        boolean withNative = group.hasWallets() && group.next() >= cursor.depositsFrom();
        long limit = group.hasWallets() && !withNative ? Math.min(to, cursor.depositsFrom() - 1) : to;
        Set<Id> filter = group.accounts().size() > FILTERED_GROUP ? Set.of() : group.accounts();
        try {
            Activity activity = chain.scan(group.next(), limit, filter, withNative);
            record(activity, group, cursor, head);
            if (progress == null || !group.accounts().equals(loggedGroup)) {
                loggedGroup = group.accounts();
                progress = new ProgressLog(
                        "Backfill of " + loggedGroup.size() + " addresses on " + config.name(), group.next());
            }
            progress.reached(activity.through().number(), to);
        } catch (PrunedHistoryException e) {
            pruned.met(e.firstKept(), group, cursor);
        }
    }

    private void record(Activity activity, Group group, Cursor cursor, BlockRef head) {
        balances.transaction(() -> {
            writer.record(activity.involving(group.accounts()), group.accounts()::contains, cursor, head);
            store.accounts()
                    .backfilledThrough(group.accounts(), activity.through().number(), head.number());
        });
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
