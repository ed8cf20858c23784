package io.keystead.platform.database;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * Lets concurrent requests share one statement and one flush to disk. A lone item goes at once. Those that arrive
 * during a write go together in the next, after a short pause for more, since a statement costs as much as many rows.
 * So no item joins a write that began before it was submitted, and none is answered before its write has ended.
 */
public final class GroupCommit<I, O> {
    static final int MAX_BATCH = 512;
    static final int MAX_WAITING = 8192;
    /** The pause grows with the load, by a millisecond for this many items, so that a few callers hardly wait. */
    private static final int ITEMS_PER_MILLI = 4;

    private static final long LONGEST_PAUSE_MILLIS = 8;

    /** This many waiting items end the pause early. More would save little, and the cores would stand idle while their callers wait. */
    static final int ENOUGH = 20;

    private static final long NO_PAUSE = -1;

    private final Vertx vertx;
    private final Executor loop;
    private final Duration timeout;
    private final Function<List<I>, Uni<List<O>>> write;
    private final Queue<Waiter<I, O>> waiting = new ArrayDeque<>();
    private boolean writing;
    private long pauseTimer = NO_PAUSE;

    /** @param write returns one result for each item, in order. If it fails, every item fails, so validate items first. */
    public GroupCommit(Vertx vertx, Duration timeout, Function<List<I>, Uni<List<O>>> write) {
        this.vertx = vertx;
        this.loop = Contexts.oneLoop(vertx);
        this.timeout = timeout;
        this.write = write;
    }

    private record Waiter<I, O>(I item, UniEmitter<? super O> outcome) {}

    /** A failure leaves open whether the item was written. */
    public Uni<O> submit(I item) {
        return Contexts.resumeHere(Uni.createFrom().emitter(outcome -> {
            if (!enqueue(new Waiter<>(item, outcome))) {
                outcome.fail(behind());
            }
        }));
    }

    private synchronized boolean enqueue(Waiter<I, O> waiter) {
        if (waiting.size() >= MAX_WAITING) {
            return false;
        }
        waiting.add(waiter);
        if (!writing) {
            writing = true;
            loop.execute(this::writeNext);
        } else if (waiting.size() >= ENOUGH) {
            endPause(pauseTimer);
        }
        return true;
    }

    private void writeNext() {
        List<Waiter<I, O>> batch = takeBatch();
        if (batch.isEmpty()) {
            return;
        }
        Promise<List<O>> written = Promise.promise();
        long deadline = vertx.setTimer(timeout.toMillis(), id -> written.tryFail(behind()));
        written.future().onComplete(results -> {
            vertx.cancelTimer(deadline);
            planNext(batch.size());
            for (int i = 0; i < batch.size(); i++) {
                if (results.succeeded()) {
                    batch.get(i).outcome().complete(results.result().get(i));
                } else {
                    batch.get(i).outcome().fail(results.cause());
                }
            }
        });
        resultsOf(batch).subscribe().with(written::tryComplete, written::tryFail);
    }

    private Uni<List<O>> resultsOf(List<Waiter<I, O>> batch) {
        return Uni.createFrom()
                .deferred(() -> write.apply(batch.stream().map(Waiter::item).toList()))
                .invoke(results -> {
                    if (results.size() != batch.size()) {
                        throw new IllegalStateException(results.size() + " results for " + batch.size() + " items");
                    }
                });
    }

    private synchronized List<Waiter<I, O>> takeBatch() {
        var batch = new ArrayList<Waiter<I, O>>();
        while (batch.size() < MAX_BATCH && !waiting.isEmpty()) {
            batch.add(waiting.remove());
        }
        writing = !batch.isEmpty();
        return batch;
    }

    private synchronized void planNext(int lastSize) {
        int load = lastSize + waiting.size();
        if (load > 1 && waiting.size() < ENOUGH) {
            pauseTimer = vertx.setTimer(Math.min(LONGEST_PAUSE_MILLIS, 1 + load / ITEMS_PER_MILLI), this::endPause);
        } else {
            loop.execute(this::writeNext);
        }
    }

    /** Both the pause's timer and the item that fills the batch may call this. Only the first call starts a write. */
    private synchronized void endPause(long timer) {
        if (timer != NO_PAUSE && timer == pauseTimer) {
            pauseTimer = NO_PAUSE;
            vertx.cancelTimer(timer);
            loop.execute(this::writeNext);
        }
    }

    private static ApiException behind() {
        return new ApiException(
                        ErrorCode.DATABASE_ERROR,
                        Reason.NETWORK_ERROR,
                        "The database is not keeping up. Try again shortly.")
                .withStatus(503);
    }
}
