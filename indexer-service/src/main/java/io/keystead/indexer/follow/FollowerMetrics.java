package io.keystead.indexer.follow;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.function.Supplier;

/** One network's metrics. The lags are zero on a replica that does not follow it. */
public final class FollowerMetrics {
    final Counter transfers;
    final Counter skippedLogs;

    final Counter reorgs;
    final Counter failures;
    private volatile boolean leading;
    private volatile long lagBlocks;
    private volatile long uncheckedBlocks;
    private volatile long untracedBlocks;
    private volatile long lastAtHead;

    public FollowerMetrics(MeterRegistry registry, String network) {
        transfers = registry.counter("keystead.indexer.transfers", "network", network);
        skippedLogs = registry.counter("keystead.indexer.skipped.logs", "network", network);

        reorgs = registry.counter("keystead.indexer.reorgs", "network", network);
        failures = registry.counter("keystead.indexer.failures", "network", network);
        Map<String, Supplier<Number>> gauges = Map.of(
                "keystead.indexer.leader", () -> leading ? 1 : 0,
                "keystead.indexer.lag.blocks", () -> leading ? lagBlocks : 0,
                "keystead.indexer.deposit.lag.blocks", () -> leading ? uncheckedBlocks : 0,
                "keystead.indexer.untraced.blocks", () -> leading ? untracedBlocks : 0,
                "keystead.indexer.lag.seconds", () -> leading ? (System.nanoTime() - lastAtHead) / 1e9 : 0);
        gauges.forEach((name, value) ->
                Gauge.builder(name, value).tag("network", network).register(registry));
    }

    void leading(boolean now) {
        lastAtHead = System.nanoTime();
        leading = now;
    }

    void untracedBlocks(long count) {
        untracedBlocks = count;
    }

    void depositsLag(long blocks) {
        uncheckedBlocks = blocks;
    }

    void position(long block, long head) {
        lagBlocks = Math.max(0, head - block);
        if (block >= head) {
            lastAtHead = System.nanoTime();
        }
    }
}
