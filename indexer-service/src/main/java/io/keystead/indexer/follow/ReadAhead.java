package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.Chain;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Scans old blocks one range ahead, so that the node works while the database does. */
final class ReadAhead implements AutoCloseable {
    private final Chain chain;
    private final ExecutorService thread;
    private @Nullable Future<Activity> pending;
    private long pendingFrom;

    ReadAhead(Chain chain, String name) {
        this.chain = chain;
        this.thread = DaemonThreads.single("read-ahead-" + name);
    }

    Activity scan(long from, long limit) {
        Future<Activity> scanned = pendingFrom == from ? pending : null;
        discard();
        Activity activity = scanned != null ? await(scanned) : chain.scan(from, limit, Set.of(), true);
        long next = activity.through().number() + 1;
        if (next <= limit) {
            pendingFrom = next;
            pending = thread.submit(() -> chain.scan(next, limit, Set.of(), true));
        }
        return activity;
    }

    void discard() {
        pending = null;
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private static Activity await(Future<Activity> scanned) {
        try {
            return scanned.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
