package io.keystead.bench.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times, of which percentiles are reported. */
public final class Latencies {
    private final List<Long> nanos = new ArrayList<>();

    public synchronized void add(long elapsedNanos) {
        nanos.add(elapsedNanos);
    }

    public synchronized int count() {
        return nanos.size();
    }

    @Override
    public synchronized String toString() {
        Collections.sort(nanos);
        return "p50 %.1f ms, p99 %.1f ms".formatted(millis(50), millis(99));
    }

    private double millis(int percentile) {
        return nanos.get((nanos.size() * percentile + 99) / 100 - 1) / 1e6;
    }
}
