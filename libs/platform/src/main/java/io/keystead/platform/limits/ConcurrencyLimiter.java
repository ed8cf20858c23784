package io.keystead.platform.limits;

import io.keystead.platform.errors.ApiException;
import io.micrometer.core.instrument.Counter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Limits concurrent requests by a number of permits. A request counts against groups, such as its client's address. A
 * group that holds a quarter of the permits is refused more, so that it cannot starve the others.
 */
public final class ConcurrencyLimiter {
    private final int capacity;
    private final int groupLimit;
    private final Map<String, Integer> takenByGroup = new HashMap<>();
    private int taken;

    public ConcurrencyLimiter(int capacity) {
        this.capacity = capacity;
        this.groupLimit = Math.max(1, capacity / 4);
    }

    /** Throws a 503 if no permit is free, and counts that in {@code shed}. */
    Lease acquire(int count, List<String> groups, Counter shed) {
        return take(count, groups).orElseThrow(() -> {
            shed.increment();
            return ApiException.overloaded();
        });
    }

    /** One free permit admits a request of any size, since a large one could otherwise starve. */
    public synchronized Optional<Lease> take(int count, List<String> groups) {
        if (taken >= capacity || groups.stream().anyMatch(group -> takenByGroup.getOrDefault(group, 0) >= groupLimit)) {
            return Optional.empty();
        }
        var lease = new Lease(groups);
        lease.grow(count);
        return Optional.of(lease);
    }

    synchronized int taken() {
        return taken;
    }

    /** One request's permits. They are freed when every holder has released them, and further releases do nothing. */
    public final class Lease {
        private final List<String> groups;
        private int count;
        private int holders = 1;

        private Lease(List<String> groups) {
            this.groups = groups;
        }

        /** Adds a holder. Returns false if the permits have already been freed. */
        boolean hold() {
            synchronized (ConcurrencyLimiter.this) {
                if (holders == 0) {
                    return false;
                }
                holders++;
                return true;
            }
        }

        /** Takes more permits, even beyond the limit, since the request has already been admitted. */
        void grow(int more) {
            synchronized (ConcurrencyLimiter.this) {
                if (holders > 0) {
                    change(more);
                }
            }
        }

        public void release() {
            synchronized (ConcurrencyLimiter.this) {
                if (holders > 0 && --holders == 0) {
                    change(-count);
                }
            }
        }

        private void change(int by) {
            count += by;
            taken += by;
            groups.forEach(
                    group -> takenByGroup.merge(group, by, (held, more) -> held + more == 0 ? null : held + more));
        }
    }
}
