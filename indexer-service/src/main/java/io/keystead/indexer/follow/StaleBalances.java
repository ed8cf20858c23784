package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.store.Store;
import java.util.List;

/** Reads the balances that wait for their turn. The cursor must be at the head. */
final class StaleBalances {
    private final Chain chain;
    private final Store store;
    private final BalanceWriter writer;

    StaleBalances(Chain chain, Store store, BalanceWriter writer) {
        this.chain = chain;
        this.store = store;
        this.writer = writer;
    }

    /** Makes one read, and returns whether any balance was due. Those that a log named go first. */
    boolean step(BlockRef head) {
        return read(true, head) || read(false, head);
    }

    private boolean read(boolean logged, BlockRef head) {
        List<Holding> due = store.staleBalances().due(logged, chain.balancesPerRead());
        if (due.isEmpty()) {
            return false;
        }
        // If these make the node fail, or use up the read's gas, others go first next time.
        store.staleBalances().moveToTheBack(due);
        BalanceWriter.Cause cause = logged ? BalanceWriter.Cause.LOG : BalanceWriter.Cause.REFRESH;
        writer.transaction(() -> {
            int read = writer.read(store.balances().findOrZero(due), cause, head, 1)
                    .read();
            store.staleBalances().remove(due.subList(0, read));
        });
        return true;
    }
}
