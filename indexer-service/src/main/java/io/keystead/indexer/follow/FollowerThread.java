package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.store.Store;
import io.keystead.indexer.store.StoreException;
import java.time.Duration;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Runs a network's follower whenever this replica can take its lock. No failure ends the thread. */
public final class FollowerThread implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(FollowerThread.class);
    private static final Duration STANDBY_PAUSE = Duration.ofSeconds(1);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(5);
    private static final long FIRST_BACKOFF_MILLIS = 100;
    private static final long MAX_BACKOFF_MILLIS = 10_000;

    private final FollowerConfig config;
    private final Chain chain;
    private final Supplier<Store> stores;
    private final FollowerMetrics metrics;
    private final Thread thread;
    private volatile boolean stopped;
    private int failures;

    public FollowerThread(FollowerConfig config, Chain chain, Supplier<Store> stores, FollowerMetrics metrics) {
        this.config = config;
        this.chain = chain;
        this.stores = stores;
        this.metrics = metrics;
        this.thread = new Thread(this::run, "follower-" + config.name());
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    @Override
    public void close() {
        stopped = true;
        thread.interrupt();
        try {
            thread.join(STOP_LIMIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        while (!stopped) {
            try (Store store = stores.get()) {
                while (!stopped && !store.tryLead()) {
                    pause(STANDBY_PAUSE);
                }
                if (!stopped) {
                    lead(store);
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                failed(e);
            }
        }
    }

    private void lead(Store store) {
        LOG.infof("This replica follows %s", config.name());
        metrics.leading(true);
        try (Follower follower = new Follower(config, chain, store, metrics)) {
            while (!stopped) {
                step(follower);
            }
        } finally {
            metrics.leading(false);
        }
    }

    private void step(Follower follower) {
        try {
            boolean hasMore = follower.step();
            if (failures > 0) {
                LOG.infof("Following %s works again", config.name());
            }
            failures = 0;
            if (!hasMore) {
                pause(config.pollInterval());
            }
        } catch (StoreException e) {
            throw e;
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    private void failed(Throwable failure) {
        if (stopped) {
            return;
        }
        metrics.failures.increment();
        // The 1st, 2nd, 4th, 8th... failure in a row is logged, so that an outage does not flood the log.
        if (Integer.bitCount(++failures) == 1) {
            LOG.warnf(
                    "Following %s failed (%d in a row) and will be tried again: %s", config.name(), failures, failure);
            LOG.debug("The failure in full", failure);
        }
        pause(Duration.ofMillis(Math.min(MAX_BACKOFF_MILLIS, FIRST_BACKOFF_MILLIS << Math.min(failures - 1, 10))));
    }

    private void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            stopped = true;
        }
    }
}
