package io.keystead.indexer.follow;

import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Retraced;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import io.keystead.indexer.store.UntracedBlockTable.Untraced;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Traces again the blocks that the node did not trace, so that a failure of traces neither holds up the follower nor loses
 * the ether that contracts sent. The node is asked from another thread, since a trace can take until the timeout.
 */
final class Retracing implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Retracing.class);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(7);
    /** An attempt that ends within this time lets the next begin at once, and not after the follower's poll. */
    private static final Duration FIRST_WAIT = Duration.ofMillis(500);

    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final IndexWriter writer;
    private final BalanceWriter balances;
    private final FollowerMetrics metrics;
    private final ExecutorService thread;
    private @Nullable Future<Retraced> running;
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
        this.thread = DaemonThreads.single("retracing-" + config.name());
    }

    /** Returns whether anything was traced. The pause doubles with each attempt that traces nothing, which bounds the cost. */
    boolean step(Cursor cursor, BlockRef head) {
        Duration wait = running == null ? FIRST_WAIT : Duration.ZERO;
        Future<Retraced> attempt = running == null ? start(head) : running;
        if (attempt == null) {
            return false;
        }
        running = null;
        try {
            return record(attempt.get(wait.toMillis(), TimeUnit.MILLISECONDS), cursor, head);
        } catch (TimeoutException stillRunning) {
            running = attempt;
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof NodeException || e.getCause() instanceof InconsistentNodeException)) {
                throw new IllegalStateException(e.getCause());
            }
            LOG.debug("A block was not traced again", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    /** The trace of one transaction names no block, so only a confirmed block is tried, which every node agrees on. */
    private @Nullable Future<Retraced> start(BlockRef head) {
        if (Instant.now().isBefore(nextAttempt)) {
            return null;
        }
        Untraced block = store.untracedBlocks()
                .next(head.number() - config.confirmations() + 1)
                .orElse(null);
        if (block == null) {
            metrics.untracedBlocks(0);
            return null;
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
        return thread.submit(() -> chain.retrace(block.number(), block.remaining()));
    }

    private boolean record(Retraced traced, Cursor cursor, BlockRef head) {
        BlockRef block = traced.block();
        List<Integer> remaining = traced.remaining();
        boolean orphaned = block.number() > head.number()
                || store.checkpoints()
                        .at(block.number())
                        .filter(own -> !own.hash().equals(block.hash()))
                        .isPresent();
        if (remaining == null || orphaned) {
            return false;
        }
        var activity = new Activity(traced.transfers(), List.of(), 0, block);
        Set<Id> followed =
                config.followsAll() ? activity.accounts() : store.accounts().followedAmong(activity.accounts());
        balances.transaction(() -> {
            if (store.untracedBlocks().keepOnly(block.number(), remaining)) {
                writer.record(activity.involving(followed), followed::contains, cursor, head);
            }
        });
        pause = Duration.ZERO;
        nextAttempt = Instant.MIN;
        return true;
    }
}
