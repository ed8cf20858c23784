package io.keystead.platform.limits;

import io.keystead.platform.errors.ApiException;
import io.micrometer.core.instrument.Counter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Room that requests hold for a while. No one share may have more than a quarter, so that it cannot shut the others out. */
final class ConcurrencyLimiter {
    private final int capacity;
    private final int largestShare;
    private final Map<String, Integer> takenByShare = new HashMap<>();
    private int taken;

    ConcurrencyLimiter(int capacity) {
        this.capacity = capacity;
        this.largestShare = Math.max(1, capacity / 4);
    }

    /** Refuses the request if there is no room, and counts that in {@code shed}. */
    Lease acquire(int count, List<String> shares, Counter shed) {
        return take(count, shares).orElseThrow(() -> {
            shed.increment();
            return ApiException.overloaded();
        });
    }

    /** One free place admits a request of any size, or a large one might never find room. */
    synchronized Optional<Lease> take(int count, List<String> shares) {
        if (taken >= capacity
                || shares.stream().anyMatch(share -> takenByShare.getOrDefault(share, 0) >= largestShare)) {
            return Optional.empty();
        }
        var lease = new Lease(shares);
        lease.grow(count);
        return Optional.of(lease);
    }

    synchronized int taken() {
        return taken;
    }

    /** One request's places. They are given back when the last of its holders lets go. */
    final class Lease {
        private final List<String> shares;
        private int count;
        private int holders = 1;

        private Lease(List<String> shares) {
            this.shares = shares;
        }

        /** Adds a holder. False if the places have been given back already. */
        boolean hold() {
            synchronized (ConcurrencyLimiter.this) {
                if (holders == 0) {
                    return false;
                }
                holders++;
                return true;
            }
        }

        /** Never refuses, as the request is in already. */
        void grow(int more) {
            synchronized (ConcurrencyLimiter.this) {
                if (holders > 0) {
                    change(more);
                }
            }
        }

        void release() {
            synchronized (ConcurrencyLimiter.this) {
                if (holders > 0 && --holders == 0) {
                    change(-count);
                }
            }
        }

        private void change(int by) {
            count += by;
            taken += by;
            shares.forEach(
                    share -> takenByShare.merge(share, by, (held, more) -> held + more == 0 ? null : held + more));
        }
    }
}
