package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.depositcheck.DepositChecker;
import io.keystead.indexer.depositcheck.DepositLog;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;

/** The work that is done whenever the cursor is at the head. Each part is bounded, so the next block never waits long. */
final class Upkeep implements AutoCloseable {
    private final FollowerConfig config;
    private final Store store;
    private final DepositChecker checker;
    private final DepositLog deposits;
    private final StaleBalances stale;
    private final BalanceRefresh refresh;
    private final NewAccounts newAccounts;
    private final Backfill backfill;
    private final Retracing retracing;
    private final FollowerMetrics metrics;
    private final Pace unverifiedChecks;
    private final Pace staleReads;

    Upkeep(
            FollowerConfig config,
            Chain chain,
            Store store,
            BalanceWriter balances,
            IndexWriter writer,
            DepositLog deposits,
            FollowerMetrics metrics) {
        this.metrics = metrics;
        this.retracing = new Retracing(config, chain, store, balances, writer, metrics);
        this.config = config;
        this.store = store;
        this.deposits = deposits;
        this.checker = new DepositChecker(chain, store, deposits);
        this.stale = new StaleBalances(chain, store, balances);
        this.refresh = new BalanceRefresh(config, chain, store, balances);
        this.newAccounts = new NewAccounts(config, chain, store, balances, writer);
        this.backfill = new Backfill(config, chain, store, balances, writer);
        this.unverifiedChecks = new Pace(config.pollInterval());
        this.staleReads = new Pace(config.pollInterval());
    }

    /** Returns whether more is waiting. Deposits of verified tokens come first, so no other failure can hold them up. */
    boolean step(Cursor cursor, BlockRef head) {
        metrics.depositsLag(
                head.number() - store.depositChecks().oldestVerified().orElse(head.number()));
        boolean more = store.depositChecks()
                .addForNewWallets(config.verified().keySet(), cursor.depositsFrom(), deposits::nameSenders);
        try {
            more |= checker.step(true, head);
        } finally {
            more |= deposits.confirmThrough(head.number() - config.confirmations() + 1);
        }
        more |= newAccounts.step(cursor, head);
        more |= unverifiedChecks.run(() -> checker.step(false, head));
        more |= staleReads.run(() -> stale.step(head));
        more |= refresh.step(head);
        more |= retracing.step(cursor, head);
        more |= backfill.step(cursor, head);
        return more;
    }

    @Override
    public void close() {
        retracing.close();
    }
}
