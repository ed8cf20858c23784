package io.keystead.platform.limits;

import io.keystead.platform.errors.ApiException;
import io.micrometer.core.instrument.Counter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Room that requests hold for a while. No one share may have more than a quarter, so that it cannot shut the others out. */
final class Places {
    private final int capacity;
    private final int largestShare;
    private final Map<String, Integer> takenByShare = new HashMap<>();
    private int taken;

    Places(int capacity) {
        this.capacity = capacity;
        this.largestShare = Math.max(1, capacity / 4);
    }

    /** Answers how to give them back, or refuses the request and counts that in {@code shed}. */
    Runnable claim(int count, List<String> shares, Counter shed) {
        if (!take(count, shares)) {
            shed.increment();
            throw ApiException.overloaded();
        }
        return () -> giveBack(count, shares);
    }

    /** One free place admits a request of any size, or a large one might never find room. */
    synchronized boolean take(int count, List<String> shares) {
        if (taken >= capacity
                || shares.stream().anyMatch(share -> takenByShare.getOrDefault(share, 0) >= largestShare)) {
            return false;
        }
        taken += count;
        shares.forEach(share -> takenByShare.merge(share, count, Integer::sum));
        return true;
    }

    /** For a request that is in already, and turns out to be larger. */
    synchronized void add(int count) {
        taken += count;
    }

    synchronized void giveBack(int count, List<String> shares) {
        taken -= count;
        shares.forEach(
                share -> takenByShare.computeIfPresent(share, (name, held) -> held == count ? null : held - count));
    }

    synchronized int taken() {
        return taken;
    }
}
