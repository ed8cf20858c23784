package io.keystead.platform.database;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;

/**
 * Lets concurrent requests share one statement and one flush to disk. An item that finds no write under way goes at
 * once, and those that arrive during a write go together in the next. So no item joins a write that began before it
 * was submitted, and none is answered before its write has ended.
 */
public final class GroupCommit<I, O> {
    static final int MAX_BATCH = 512;
    static final int MAX_WAITING = 8192;

    private final Vertx vertx;
    private final Duration timeout;
    private final Function<List<I>, Uni<List<O>>> write;
    private final Queue<Waiter<I, O>> waiting = new ArrayDeque<>();
    private boolean writing;

    /** @param write gives one result for each item, in order. Its failure is that of every item, so check them first. */
    public GroupCommit(Vertx vertx, Duration timeout, Function<List<I>, Uni<List<O>>> write) {
        this.vertx = vertx;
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
            writeNext();
        }
        return true;
    }

    private synchronized void writeNext() {
        writing = !waiting.isEmpty();
        if (writing) {
            Contexts.<Void>isolated(vertx, () -> writeBatch(takeBatch()))
                    .subscribe()
                    .with(done -> writeNext(), failure -> writeNext());
        }
    }

    private synchronized List<Waiter<I, O>> takeBatch() {
        var batch = new ArrayList<Waiter<I, O>>();
        while (batch.size() < MAX_BATCH && !waiting.isEmpty()) {
            batch.add(waiting.remove());
        }
        return batch;
    }

    private Uni<Void> writeBatch(List<Waiter<I, O>> batch) {
        return Uni.createFrom()
                .deferred(() -> write.apply(batch.stream().map(Waiter::item).toList()))
                .ifNoItem()
                .after(timeout)
                .failWith(GroupCommit::behind)
                .invoke(results -> {
                    if (results.size() != batch.size()) {
                        throw new IllegalStateException(results.size() + " results for " + batch.size() + " items");
                    }
                    for (int i = 0; i < batch.size(); i++) {
                        batch.get(i).outcome().complete(results.get(i));
                    }
                })
                .onFailure()
                .invoke(failure -> batch.forEach(waiter -> waiter.outcome().fail(failure)))
                .replaceWithVoid();
    }

    private static ApiException behind() {
        return new ApiException(
                        ErrorCode.DATABASE_ERROR,
                        Reason.NETWORK_ERROR,
                        "The database is not keeping up. Try again shortly.")
                .withStatus(503);
    }
}
