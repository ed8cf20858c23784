package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.store.BalanceTable;
import io.keystead.indexer.store.Store;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads every balance again from time to time: rebasing tokens change with no log, and a paused one may recover. */
final class Refresh {
    private final Plan plan;
    private final Store store;
    private final Ledger ledger;
    private @Nullable Holding position;
    private @Nullable BlockRef passStart;
    private long lastStep = System.nanoTime();

    Refresh(Plan plan, Store store, Ledger ledger) {
        this.plan = plan;
        this.store = store;
        this.ledger = ledger;
    }

    /** Reads one page of balances, and at most one each poll interval, which bounds the load on the node. */
    void step(BlockRef head) {
        if (System.nanoTime() - lastStep < plan.pollInterval().toNanos() || (position == null && !isDue(head))) {
            return;
        }
        BlockRef start = position == null ? head : passStart;
        lastStep = System.nanoTime();
        List<BalanceTable.Balance> page = store.balances().after(position, Ledger.READS_AT_ONCE);
        boolean last = page.size() < Ledger.READS_AT_ONCE;
        ledger.transaction(() -> {
            ledger.refresh(page, head);
            if (last) {
                store.cursor().markRefreshed();
            }
        });
        position = last ? null : page.get(page.size() - 1).holding();
        passStart = start;
    }

    /** Nothing can have changed on a chain that has not moved since the last pass began. */
    private boolean isDue(BlockRef head) {
        return !head.equals(passStart) && store.cursor().isRefreshDue(plan.refreshInterval());
    }
}
