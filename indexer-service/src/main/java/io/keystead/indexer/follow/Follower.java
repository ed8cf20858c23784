package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.PrunedHistoryException;
import io.keystead.indexer.depositcheck.DepositLog;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one network's index in step with its chain.
 *
 * <p>Everything stored comes from the highest checkpoint or its ancestors. Each step first checks that the head descends
 * from that checkpoint, and then writes rows, events, checkpoints and cursor in one transaction. So a step that fails or is
 * killed leaves nothing behind, and a reorg is always seen.
 */
final class Follower implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Follower.class);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final FollowerMetrics metrics;
    private final BalanceWriter balances;
    private final IndexWriter writer;
    private final Reorgs reorgs;
    private final Upkeep upkeep;
    private final ReadAhead readAhead;
    private @Nullable ProgressLog progress;
    private boolean advanceFailed;

    Follower(FollowerConfig config, Chain chain, Store store, FollowerMetrics metrics) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.metrics = metrics;
        this.balances = new BalanceWriter(config, chain, store);
        this.writer = new IndexWriter(config, chain, store, balances);
        var deposits = new DepositLog(config.network(), config.verified(), store);
        this.reorgs = new Reorgs(config, chain, store, balances, deposits);
        this.upkeep = new Upkeep(config, chain, store, balances, writer, deposits, metrics);
        this.readAhead = new ReadAhead(chain, config.name());
        store.accounts().addWallets(config.family());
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
        if (cursor.movedByEarlierRelease()) {
            reorgs.resume(cursor, tip);
            return true;
        }
        if (!tip.descendsFrom(checkpoint, chain)) {
            reorgs.reorganise(cursor, tip);
            readAhead.discard();
            progress = null;
            metrics.reorgs.increment();
            return true;
        }
        if (adoptChangedSettings(cursor, head)) {
            return true;
        }
        metrics.position(cursor.block(), head.number());
        if (cursor.block() < head.number() && !advanceOrSkip(cursor, tip)) {
            return true;
        }
        if (head.number() > checkpoint.number() && cursor.block() >= head.number()) {
            // The configured start block is in the future. Balances are about to be read at the head, so it needs a
            // checkpoint.
            store.checkpoints().add(tip.blocks());
        }
        return upkeep.step(cursor, head);
    }

    @Override
    public void close() {
        readAhead.close();
        upkeep.close();
    }

    private void begin(Tip tip) {
        List<BlockRef> genesis = genesis();
        long head = tip.head().number();
        store.transaction(() -> {
            store.cursor().startAt(config.firstBlock(head), config.followsAll(), config.firstLiveBlock(head), head);
            store.checkpoints().add(genesis);
            store.checkpoints().add(tip.blocks());
        });
    }

    /** The genesis block, or nothing if the node has pruned it. It is only used to tell a replaced chain from a node that lags. */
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
            store.cursor().startAt(config.startBlock(), true, cursor.depositsFrom(), head.number());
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

    /** Returns whether the cursor has reached the head. */
    private boolean advanceOrSkip(Cursor cursor, Tip tip) {
        long head = tip.head().number();
        if (head > cursor.head() && (advanceFailed || !isNear(cursor, tip.head()))) {
            // Answers show the lag even while the cursor cannot move.
            store.cursor().sawHead(head);
        }
        advanceFailed = true;
        try {
            long through = advance(cursor, tip);
            advanceFailed = false;
            return through == head;
        } catch (PrunedHistoryException pruned) {
            skipTo(pruned.firstKept(), cursor);
            return false;
        }
    }

    /** Old history may be given up, but blocks that can hold deposits are skipped only on the operator's word. */
    private void skipTo(long firstKept, Cursor cursor) {
        if (!config.maySkipTo(firstKept, cursor.unreadDepositsFrom())) {
            throw new InconsistentNodeException(
                    "The node has pruned the blocks before %d, and the index is at block %d. Use a node that has them, or give up their deposits by setting indexer.startBlock to %d"
                            .formatted(firstKept, cursor.block(), firstKept));
        }
        LOG.warnf("The node of %s has pruned the blocks before %d, so history begins there", config.name(), firstKept);
        store.transaction(() -> {
            store.cursor().skipTo(firstKept);
            store.accounts().startOver();
        });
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
        balances.transaction(() -> {
            int transfers =
                    writer.record(activity, account -> config.followsAll() || followed.contains(account), cursor, head);
            store.contracts().queueChanges(activity.announcements().changes());
            store.checkpoints()
                    .add(Stream.concat(Stream.of(through), tip.blocks().stream())
                            .toList());
            store.cursor().advanceTo(through, head.number(), activity.natives());
            metrics.transfers.increment(transfers);
            metrics.skippedLogs.increment(activity.skipped());
        });
        metrics.position(through.number(), head.number());
        running.reached(through.number(), head.number());
        progress = through.number() == head.number() ? null : running;
        return through.number();
    }
}
