package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.store.BalanceTable;
import io.keystead.indexer.store.Store;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads every balance again from time to time: rebasing tokens change with no log, and a paused one may recover. */
final class BalanceRefresh {
    private final FollowerConfig config;
    private final Store store;
    private final IndexWriter writer;
    private @Nullable Holding position;
    private @Nullable BlockRef passStart;
    private long lastStep = System.nanoTime();

    BalanceRefresh(FollowerConfig config, Store store, IndexWriter writer) {
        this.config = config;
        this.store = store;
        this.writer = writer;
    }

    /** Reads one page of balances, and at most one each poll interval, which bounds the load on the node. */
    void step(BlockRef head) {
        if (System.nanoTime() - lastStep < config.pollInterval().toNanos() || (position == null && !isDue(head))) {
            return;
        }
        BlockRef start = position == null ? head : passStart;
        lastStep = System.nanoTime();
        List<BalanceTable.Balance> page = store.balances().after(position, IndexWriter.READ_BATCH_SIZE);
        boolean last = page.size() < IndexWriter.READ_BATCH_SIZE;
        writer.transaction(() -> {
            writer.refresh(page, head);
            if (last) {
                store.cursor().markRefreshed();
            }
        });
        position = last ? null : page.get(page.size() - 1).holding();
        passStart = start;
    }

    /** A pass is skipped if the head is the same as when the last one began, since no balance can have changed. */
    private boolean isDue(BlockRef head) {
        return !head.equals(passStart) && store.cursor().isRefreshDue(config.refreshInterval());
    }
}
