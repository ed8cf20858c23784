package io.keystead.bench.provider;

import io.keystead.testbed.FaultProxy;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts the calls that reach the provider from now on. */
public final class CallCounter {
    private final FaultProxy provider;
    private final Map<String, Integer> before;
    private final int requestsBefore;

    public CallCounter(FaultProxy provider) {
        this.provider = provider;
        before = provider.counts();
        requestsBefore = provider.httpRequests();
    }

    /** The total divided by {@code divisor}, and on a second line each method's whole count. */
    String per(double divisor, String unit) {
        return "%.1f calls %s%n  %s".formatted(total() / divisor, unit, methods());
    }

    public int total() {
        return calls().values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The total, and each method's count. */
    public String methods() {
        String methods = calls().entrySet().stream()
                .filter(method -> method.getValue() > 0)
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(method -> method.getKey() + " " + method.getValue())
                .collect(Collectors.joining(", "));
        return "%d calls in %d HTTP requests: %s".formatted(total(), provider.httpRequests() - requestsBefore, methods);
    }

    private Map<String, Integer> calls() {
        Map<String, Integer> calls = new TreeMap<>(provider.counts());
        before.forEach((method, count) -> calls.merge(method, -count, Integer::sum));
        return calls;
    }
}
