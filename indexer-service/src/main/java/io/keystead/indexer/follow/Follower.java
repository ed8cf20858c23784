package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.UnsteadyNodeException;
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

    private final Plan plan;
    private final Chain chain;
    private final Store store;
    private final FollowerMetrics metrics;
    private final Ledger ledger;
    private final Backfill backfill;
    private final Refresh refresh;
    private final ReadAhead readAhead;
    private @Nullable Progress progress;

    Follower(Plan plan, Chain chain, Store store, FollowerMetrics metrics) {
        this.plan = plan;
        this.chain = chain;
        this.store = store;
        this.metrics = metrics;
        this.ledger = new Ledger(plan, chain, store);
        this.backfill = new Backfill(plan, chain, store, ledger);
        this.refresh = new Refresh(plan, store, ledger);
        this.readAhead = new ReadAhead(chain, plan.name());
        if (plan.tracksAccounts()) {
            store.accounts().addWallets(plan.family());
        }
    }

    /** Does one bounded piece of work, and answers whether more is waiting. */
    boolean step() {
        Cursor cursor = store.cursor().read().orElse(null);
        BlockRef anchor = store.checkpoints().atOrBelow(Long.MAX_VALUE).orElse(null);
        BlockRef head = chain.head();
        if (cursor == null || anchor == null) {
            begin(Tip.read(chain, head.number() - Tip.DEPTH + 1, head));
            return true;
        }
        long unchecked = isNear(cursor, head) ? Math.min(cursor.block(), anchor.number()) : anchor.number();
        Tip tip = Tip.read(chain, Math.max(unchecked + 1, head.number() - 2 * Tip.DEPTH + 1), head);
        if (!tip.descendsFrom(anchor, chain)) {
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
        if (head.number() > anchor.number() && cursor.block() >= head.number()) {
            // The start block is still to come, and balances are about to be read at this one.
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
                            plan.firstBlock(tip.head().number()),
                            plan.followsAll(),
                            tip.head().number());
            store.checkpoints().add(genesis);
            store.checkpoints().add(tip.blocks());
        });
    }

    /** It only serves to tell a replaced chain from a slow node, and some nodes have pruned it. */
    private List<BlockRef> genesis() {
        try {
            return chain.blocks(0, 0);
        } catch (RuntimeException pruned) {
            return List.of();
        }
    }

    /** Following more than before means reading the blocks again. What is stored already is kept. */
    private boolean adoptChangedSettings(Cursor cursor, BlockRef head) {
        if (plan.followsAll() && (!cursor.followsAll() || plan.startBlock() < cursor.firstBlock())) {
            store.cursor().startAt(plan.startBlock(), true, head.number());
            return true;
        }
        if (!plan.followsAll() && cursor.followsAll()) {
            store.transaction(() -> {
                store.cursor().stopFollowingAll();
                store.accounts().startOver();
            });
            return true;
        }
        return false;
    }

    /** Twice the depth, or on a fast chain the scans, which stop one depth short, would chase the head for ever. */
    private static boolean isNear(Cursor cursor, BlockRef head) {
        return head.number() - cursor.block() <= 2 * Tip.DEPTH;
    }

    /** Answers the block reached. */
    private long advance(Cursor cursor, Tip tip) {
        BlockRef head = tip.head();
        Progress running = progress != null ? progress : new Progress("Indexing " + plan.name(), cursor.block() + 1);
        Activity everything = isNear(cursor, head)
                ? chain.read(tip.after(cursor.block()))
                : readAhead.scan(cursor.block() + 1, head.number() - Tip.DEPTH);
        Set<Id> followed = plan.followsAll() ? Set.of() : store.accounts().followedAmong(everything.accounts());
        Activity activity = plan.followsAll() ? everything : everything.involving(followed);
        BlockRef through = activity.through();
        ledger.transaction(() -> {
            ledger.record(activity, account -> plan.followsAll() || followed.contains(account), head);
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
            // Nothing that the node has contradicts us, so it has only not got as far.
            throw new UnsteadyNodeException("The node is at block " + head.number() + ", behind the index");
        }
        undo(cursor, shared.orElse(null), tip);
    }

    private void undo(Cursor cursor, @Nullable BlockRef ancestor, Tip tip) {
        BlockRef head = tip.head();
        long shared = ancestor == null ? -1 : ancestor.number();
        readAhead.discard();
        ledger.transaction(() -> {
            int removed = store.transfers().removeAfter(shared);
            store.announce(List.of(BalanceEvents.of(
                    new BalanceEvents.Reorg(plan.network(), shared, removed, head.number(), head.hash()))));
            ledger.undoAfter(shared, head);
            store.checkpoints().removeAfter(shared);
            store.checkpoints().add(tip.blocks());
            if (ancestor == null || shared < cursor.firstBlock() - 1) {
                store.cursor().startAt(plan.firstBlock(head.number()), plan.followsAll(), head.number());
                store.accounts().startOver();
            } else if (shared < cursor.block()) {
                store.cursor().moveTo(ancestor, head.number());
            }
        });
        progress = null;
        metrics.reorgs.increment();
        LOG.infof(
                "%s reorganised: undid everything after block %d; the head is now block %d",
                plan.name(), shared, head.number());
    }
}
