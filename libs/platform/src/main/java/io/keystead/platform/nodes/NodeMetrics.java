package io.keystead.platform.nodes;

import io.keystead.evm.node.RpcListener;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Counts one network's node traffic. */
final class NodeMetrics implements RpcListener {
    private final MeterRegistry registry;
    private final String network;
    private final Map<String, Counter> calls = new ConcurrentHashMap<>();
    private final Counter rateLimited;
    private final Counter rejected;

    NodeMetrics(MeterRegistry registry, String network) {
        this.registry = registry;
        this.network = network;
        rateLimited = registry.counter("keystead.node.rate.limited", "network", network);
        rejected = registry.counter("keystead.node.rejected", "network", network);
    }

    @Override
    public void sent(String method) {
        calls.computeIfAbsent(
                        method, name -> registry.counter("keystead.node.calls", "network", network, "method", name))
                .increment();
    }

    @Override
    public void rateLimited(int count) {
        rateLimited.increment(count);
    }

    @Override
    public void rejected() {
        rejected.increment();
    }
}
