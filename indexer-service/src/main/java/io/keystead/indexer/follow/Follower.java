package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one network's index in step with its chain.
 *
 * <p>Everything stored comes from the highest checkpoint or its ancestors. Each step first checks that the head descends
 * from that checkpoint, and then writes rows, events, checkpoints and cursor in one transaction. So a step that fails or
 * is killed leaves nothing behind, and a reorg is always seen.
 */
final class Follower implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Follower.class);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final FollowerMetrics metrics;
    private final IndexWriter writer;
    private final Backfill backfill;
    private final BalanceRefresh refresh;
    private final ReadAhead readAhead;
    private @Nullable ProgressLog progress;

    Follower(FollowerConfig config, Chain chain, Store store, FollowerMetrics metrics) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.metrics = metrics;
        this.writer = new IndexWriter(config, chain, store);
        this.backfill = new Backfill(config, chain, store, writer);
        this.refresh = new BalanceRefresh(config, store, writer);
        this.readAhead = new ReadAhead(chain, config.name());
        if (config.tracksAccounts()) {
            store.accounts().addWallets(config.family());
        }
    }

    /** Does a bounded amount of work, and returns whether more is waiting. */
    boolean step() {
        Cursor cursor = store.cursor().read().orElse(null);
        BlockRef checkpoint = store.checkpoints().atOrBelow(Long.MAX_VALUE).orElse(null);
        BlockRef head = chain.head();
        if (cursor == null || checkpoint == null) {
            begin(Tip.read(chain, head.number() - Tip.DEPTH + 1, head));
            return true;
        }
        long unchecked = isNear(cursor, head) ? Math.min(cursor.block(), checkpoint.number()) : checkpoint.number();
        Tip tip = Tip.read(chain, Math.max(unchecked + 1, head.number() - 2 * Tip.DEPTH + 1), head);
        if (!tip.descendsFrom(checkpoint, chain)) {
            reorganise(cursor, tip);
            return true;
        }
        if (adoptChangedSettings(cursor, head)) {
            return true;
        }
        metrics.position(cursor.block(), head.number());
        if (cursor.block() < head.number() && advance(cursor, tip) < head.number()) {
            return true;
        }
        if (head.number() > checkpoint.number() && cursor.block() >= head.number()) {
            // The configured start block is in the future. Balances are about to be read at the head, so it needs a
            // checkpoint.
            store.checkpoints().add(tip.blocks());
        }
        refresh.step(head);
        return backfill.step(head);
    }

    @Override
    public void close() {
        readAhead.close();
    }

    private void begin(Tip tip) {
        List<BlockRef> genesis = genesis();
        store.transaction(() -> {
            store.cursor()
                    .startAt(
                            config.firstBlock(tip.head().number()),
                            config.followsAll(),
                            tip.head().number());
            store.checkpoints().add(genesis);
            store.checkpoints().add(tip.blocks());
        });
    }

    /**
     * The genesis block, or nothing if the node has pruned it. It is only used to tell a replaced chain from a node
     * that lags.
     */
    private List<BlockRef> genesis() {
        try {
            return chain.blocks(0, 0);
        } catch (RuntimeException pruned) {
            return List.of();
        }
    }

    /**
     * Applies a change of {@code follow} or {@code startBlock}, and returns whether there was one. Following more than
     * before reads the blocks again, and keeps what is already stored.
     */
    private boolean adoptChangedSettings(Cursor cursor, BlockRef head) {
        if (config.followsAll() && (!cursor.followsAll() || config.startBlock() < cursor.firstBlock())) {
            store.cursor().startAt(config.startBlock(), true, head.number());
            return true;
        }
        if (!config.followsAll() && cursor.followsAll()) {
            store.transaction(() -> {
                store.cursor().stopFollowingAll();
                store.accounts().startOver();
            });
            return true;
        }
        return false;
    }

    /**
     * Whether the remaining blocks are few enough to read by hash. Range scans stop {@link Tip#DEPTH} blocks before the
     * head, so with a limit of only that depth a fast chain would never count as near.
     */
    private static boolean isNear(Cursor cursor, BlockRef head) {
        return head.number() - cursor.block() <= 2 * Tip.DEPTH;
    }

    /** Indexes the next blocks after the cursor, and returns the number of the last. */
    private long advance(Cursor cursor, Tip tip) {
        BlockRef head = tip.head();
        ProgressLog running =
                progress != null ? progress : new ProgressLog("Indexing " + config.name(), cursor.block() + 1);
        Activity everything = isNear(cursor, head)
                ? chain.read(tip.after(cursor.block()))
                : readAhead.scan(cursor.block() + 1, head.number() - Tip.DEPTH);
        Set<Id> followed = config.followsAll() ? Set.of() : store.accounts().followedAmong(everything.accounts());
        Activity activity = config.followsAll() ? everything : everything.involving(followed);
        BlockRef through = activity.through();
        writer.transaction(() -> {
            writer.record(activity, account -> config.followsAll() || followed.contains(account), head);
            store.checkpoints()
                    .add(Stream.concat(Stream.of(through), tip.blocks().stream())
                            .toList());
            store.cursor().moveTo(through, head.number());
        });
        metrics.transfers.increment(activity.transfers().size());
        metrics.skippedLogs.increment(activity.skipped());
        metrics.position(through.number(), head.number());
        running.reached(through.number(), head.number());
        progress = through.number() == head.number() ? null : running;
        return through.number();
    }

    private void reorganise(Cursor cursor, Tip tip) {
        BlockRef head = tip.head();
        Optional<BlockRef> highest = store.checkpoints().atOrBelow(head.number());
        Optional<BlockRef> shared = highest;
        while (shared.isPresent() && !tip.descendsFrom(shared.get(), chain)) {
            shared = store.checkpoints().atOrBelow(shared.get().number() - 1);
        }
        if (shared.equals(highest)) {
            // The node's chain agrees with every checkpoint up to its head, so it lags and there was no reorg.
            throw new InconsistentNodeException("The node is at block " + head.number() + ", behind the index");
        }
        undo(cursor, shared.orElse(null), tip);
    }

    private void undo(Cursor cursor, @Nullable BlockRef ancestor, Tip tip) {
        BlockRef head = tip.head();
        long shared = ancestor == null ? -1 : ancestor.number();
        readAhead.discard();
        writer.transaction(() -> {
            int removed = store.transfers().removeAfter(shared);
            store.addToOutbox(List.of(BalanceEvents.of(
                    new BalanceEvents.Reorg(config.network(), shared, removed, head.number(), head.hash()))));
            writer.undoAfter(shared, head);
            store.checkpoints().removeAfter(shared);
            store.checkpoints().add(tip.blocks());
            if (ancestor == null || shared < cursor.firstBlock() - 1) {
                store.cursor().startAt(config.firstBlock(head.number()), config.followsAll(), head.number());
                store.accounts().startOver();
            } else if (shared < cursor.block()) {
                store.cursor().moveTo(ancestor, head.number());
            }
        });
        progress = null;
        metrics.reorgs.increment();
        LOG.infof(
                "%s reorganised: undid everything after block %d; the head is now block %d",
                config.name(), shared, head.number());
    }
}
