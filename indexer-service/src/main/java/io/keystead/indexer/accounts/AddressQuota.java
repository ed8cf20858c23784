package io.keystead.indexer.accounts;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Keeps one network within {@code maxAskedAddresses} without counting the addresses for each request. One count admits
 * up to 100 addresses, and fewer near the limit, so each replica may exceed the limit by at most that many.
 */
final class AddressQuota {
    static final Duration RECOUNT_WHEN_FULL = Duration.ofSeconds(10);

    private static final int MOST_FOR_ONE_COUNT = 100;

    private final int limit;
    private final Supplier<Uni<Long>> count;
    private final LongSupplier nanoTime;

    private long allowance;
    private boolean full;
    private long countedAt;

    AddressQuota(int limit, Supplier<Uni<Long>> count, LongSupplier nanoTime) {
        this.limit = limit;
        this.count = count;
        this.nanoTime = nanoTime;
    }

    /** Returns whether one more address may be added. */
    synchronized Uni<Boolean> take() {
        if (allowance > 0) {
            allowance--;
            return Uni.createFrom().item(true);
        }
        long now = nanoTime.getAsLong();
        if (full && now - countedAt < RECOUNT_WHEN_FULL.toNanos()) {
            return Uni.createFrom().item(false);
        }
        countedAt = now;
        return count.get().map(this::admit);
    }

    private synchronized boolean admit(long followed) {
        long room = limit - followed;
        full = room <= 0;
        // Most of the room is left for other replicas and for requests that are running.
        allowance = Math.min(MOST_FOR_ONE_COUNT, room / 10) - 1;
        return !full;
    }
}
