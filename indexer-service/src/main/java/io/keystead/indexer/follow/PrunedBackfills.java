package io.keystead.indexer.follow;

import io.keystead.indexer.store.AccountTable.Group;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.time.Duration;
import java.time.Instant;
import org.jboss.logging.Logger;

/**
 * Moves backfills past the blocks that the node has pruned. Where those can hold deposits, wallets first wait for one
 * {@code refreshInterval}, since behind a load balancer the next node may have them.
 */
final class PrunedBackfills {
    private static final Logger LOG = Logger.getLogger(PrunedBackfills.class);

    private final FollowerConfig config;
    private final Store store;
    private long firstKept;
    private long skippedTo;
    private Instant skippedAt = Instant.MIN;
    private Instant waitUntil = Instant.MIN;

    PrunedBackfills(FollowerConfig config, Store store) {
        this.config = config;
        this.store = store;
    }

    /** Wallets that need an earlier block than this one are waiting. */
    long walletsFrom() {
        return Instant.now().isBefore(waitUntil) ? firstKept : 0;
    }

    void met(long firstKeptNow, Group group, Cursor cursor) {
        long depositsFrom = Math.max(cursor.depositsFrom(), config.startBlock());
        if (!group.hasWallets() || firstKeptNow <= depositsFrom) {
            long latest = group.hasWallets() ? depositsFrom : cursor.block();
            LOG.infof(
                    "The node of %s has pruned the blocks before %d, so %d backfills begin there",
                    config.name(), firstKeptNow, skip(firstKeptNow, latest, group.hasWallets()));
        } else if (hasJustWaited()) {
            LOG.errorf(
                    "The node of %s has pruned the blocks before %d, so %d backfills begin there and may miss deposits",
                    config.name(), firstKeptNow, skip(firstKeptNow, cursor.block(), true));
        } else {
            firstKept = firstKeptNow;
            waitUntil = Instant.now().plus(config.refreshInterval());
            LOG.warnf(
                    "The node of %s has pruned the blocks before %d. New wallets need them, and try again at %s",
                    config.name(), firstKept, waitUntil);
        }
    }

    /** A node that prunes with every block would stay ahead of a backfill that goes on from its very first one. */
    private int skip(long firstKeptNow, long latest, boolean walletsToo) {
        boolean moving = firstKeptNow > skippedTo && Instant.now().isBefore(skippedAt.plus(Duration.ofMinutes(1)));
        skippedTo = moving ? Math.min(firstKeptNow + Tip.DEPTH, latest) : firstKeptNow;
        skippedAt = Instant.now();
        return store.accounts().skipTo(Math.max(firstKeptNow, skippedTo), walletsToo);
    }

    /** A wait that ended long ago was for another refusal. */
    private boolean hasJustWaited() {
        Instant now = Instant.now();
        return !now.isBefore(waitUntil) && now.isBefore(waitUntil.plus(Duration.ofMinutes(10)));
    }
}
