package io.keystead.bench.provider;

import io.keystead.testbed.FaultProxy;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts the calls that reach the provider from now on. */
final class CallCounter {
    private final FaultProxy provider;
    private final Map<String, Integer> before;
    private final int requestsBefore;

    CallCounter(FaultProxy provider) {
        this.provider = provider;
        before = provider.counts();
        requestsBefore = provider.httpRequests();
    }

    /** The total divided by {@code divisor}, and on a second line each method's whole count. */
    String per(double divisor, String unit) {
        Map<String, Integer> calls = new TreeMap<>(provider.counts());
        before.forEach((method, count) -> calls.merge(method, -count, Integer::sum));
        int total = calls.values().stream().mapToInt(Integer::intValue).sum();
        String methods = calls.entrySet().stream()
                .filter(method -> method.getValue() > 0)
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(method -> method.getKey() + " " + method.getValue())
                .collect(Collectors.joining(", "));
        return "%.1f calls %s%n  %d calls in %d HTTP requests: %s"
                .formatted(total / divisor, unit, total, provider.httpRequests() - requestsBefore, methods);
    }
}
