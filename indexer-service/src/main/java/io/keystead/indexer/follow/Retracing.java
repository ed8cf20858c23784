package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.PrunedHistoryException;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;

/**
 * Reads again the blocks that the node did not trace, so that a failure of traces neither holds up the follower nor loses
 * the ether that contracts sent.
 */
final class Retracing {
    private static final Logger LOG = Logger.getLogger(Retracing.class);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(7);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final IndexWriter writer;
    private final BalanceWriter balances;
    private final FollowerMetrics metrics;
    private Duration pause = Duration.ZERO;
    private Instant nextAttempt = Instant.MIN;

    Retracing(
            FollowerConfig config,
            Chain chain,
            Store store,
            BalanceWriter balances,
            IndexWriter writer,
            FollowerMetrics metrics) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.balances = balances;
        this.writer = writer;
        this.metrics = metrics;
    }

    /** Tries one block, and returns whether it was traced. The pause doubles with each failure, which bounds the cost. */
    boolean step(Cursor cursor, BlockRef head) {
        if (Instant.now().isBefore(nextAttempt)) {
            return false;
        }
        Optional<Long> block = store.untracedBlocks().next();
        if (block.isEmpty()) {
            metrics.untracedBlocks(0);
            return false;
        }
        pause = Collections.min(List.of(LONGEST_PAUSE, pause.multipliedBy(2).plus(config.pollInterval())));
        nextAttempt = Instant.now().plus(pause);
        int givenUp = store.untracedBlocks().removeOlderThan(GIVE_UP_AFTER);
        if (givenUp > 0) {
            LOG.warnf(
                    "%d blocks of %s were never traced, so ether that contracts sent in them is missing",
                    givenUp, config.name());
        }
        metrics.untracedBlocks(store.untracedBlocks().count());
        Optional<Activity> traced =
                read(block.get()).filter(activity -> activity.untraced().isEmpty());
        traced.ifPresent(activity -> {
            Set<Id> followed =
                    config.followsAll() ? activity.accounts() : store.accounts().followedAmong(activity.accounts());
            balances.transaction(() -> {
                writer.record(activity.involving(followed), followed::contains, cursor, head);
                store.untracedBlocks().remove(block.get());
            });
            pause = Duration.ZERO;
            nextAttempt = Instant.MIN;
        });
        return traced.isPresent();
    }

    private Optional<Activity> read(long number) {
        try {
            return Optional.of(store.checkpoints()
                    .at(number)
                    .map(block -> chain.read(List.of(block)))
                    .orElseGet(() -> chain.scan(number, number, Set.of(), true)));
        } catch (PrunedHistoryException pruned) {
            return Optional.empty();
        }
    }
}
