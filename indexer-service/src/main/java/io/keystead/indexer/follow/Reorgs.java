package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.depositcheck.DepositLog;
import io.keystead.indexer.store.CursorTable;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Undoes what the index took from blocks that are no longer on the chain. */
final class Reorgs {
    private static final Logger LOG = Logger.getLogger(Reorgs.class);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final BalanceWriter balances;
    private final DepositLog deposits;

    Reorgs(FollowerConfig config, Chain chain, Store store, BalanceWriter balances, DepositLog deposits) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.balances = balances;
        this.deposits = deposits;
    }

    /** For a head that does not descend from the highest checkpoint. */
    void reorganise(Cursor cursor, Tip tip) {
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

    /**
     * Goes back to where this release left the cursor, after a replica of an earlier one has moved it. That replica
     * read no native transfers, announced no deposits, and took none back in a reorg.
     */
    void resume(Cursor cursor, Tip tip) {
        CursorTable.Position own = store.cursor().positionOfDeposits();
        if (own == null || own.hash() == null) {
            store.cursor().adopt();
            return;
        }
        long back = Math.min(own.block(), cursor.block());
        BlockRef block = blockAt(back);
        if (back == own.block() && block.hash().equals(own.hash())) {
            store.transaction(() -> {
                store.depositChecks()
                        .addForTransfersFrom(config.verified().keySet(), Math.max(back + 1, cursor.depositsFrom()));
                store.cursor().moveTo(block, tip.head().number());
            });
        } else {
            undo(cursor, blockAt(back - Tip.DEPTH), tip);
            store.cursor().adopt();
        }
    }

    private BlockRef blockAt(long number) {
        return chain.blocks(Math.max(0, number), Math.max(0, number)).get(0);
    }

    private void undo(Cursor cursor, @Nullable BlockRef ancestor, Tip tip) {
        BlockRef head = tip.head();
        long shared = ancestor == null ? -1 : ancestor.number();
        balances.transaction(() -> {
            store.depositChecks().undoAfter(shared, config.verified().keySet());
            int removed = store.transfers().removeAfter(shared);
            store.addToOutbox(List.of(BalanceEvents.of(
                    new BalanceEvents.Reorg(config.network(), shared, removed, head.number(), head.hash()))));
            balances.undoAfter(shared, head);
            store.untracedBlocks().removeAfter(shared);
            store.checkpoints().removeAfter(shared);
            store.checkpoints().add(tip.blocks());
            if (ancestor == null || shared < cursor.firstBlock() - 1) {
                store.cursor()
                        .startAt(
                                config.firstBlock(head.number()),
                                config.followsAll(),
                                config.firstLiveBlock(head.number()),
                                head.number());
                store.accounts().startOver();
            } else if (shared < cursor.block()) {
                store.cursor().moveTo(ancestor, head.number());
            }
            // Last, because it locks each project's counter until the commit, and the steps above wait for the node.
            deposits.revertAfter(shared);
        });
        LOG.infof(
                "%s reorganised: undid everything after block %d; the head is now block %d",
                config.name(), shared, head.number());
    }
}
