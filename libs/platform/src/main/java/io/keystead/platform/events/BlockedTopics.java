package io.keystead.platform.events;

import io.keystead.platform.background.FailureLog;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The topics whose next event Kafka has refused, as far as this replica knows. It logs and measures each. */
final class BlockedTopics {
    private final MeterRegistry metrics;
    private final Map<String, OutboxRow> refusedEvents = new ConcurrentHashMap<>();
    private final Map<String, FailureLog> logs = new ConcurrentHashMap<>();

    BlockedTopics(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    String[] names() {
        return refusedEvents.keySet().toArray(String[]::new);
    }

    /** The event that each blocked topic waits for. */
    List<OutboxRow> refusedEvents() {
        return List.copyOf(refusedEvents.values());
    }

    void block(BatchSender.Refusal refusal) {
        OutboxRow event = refusal.event();
        refusedEvents.put(event.topic(), event);
        logOf(event.topic())
                .failed(new IllegalStateException(
                        "Kafka did not take outbox row " + event.id() + ": " + refusal.cause(), refusal.cause()));
    }

    void unblock(String topic) {
        refusedEvents.remove(topic);
        logOf(topic).succeeded();
    }

    /** The age of the oldest refused event, or zero. */
    double longestWaitSeconds() {
        return refusedEvents.keySet().stream()
                .mapToDouble(this::waitSeconds)
                .max()
                .orElse(0);
    }

    static double secondsSince(Instant time) {
        return Math.max(0, System.currentTimeMillis() - time.toEpochMilli()) / 1000.0;
    }

    private double waitSeconds(String topic) {
        OutboxRow refused = refusedEvents.get(topic);
        return refused == null ? 0 : secondsSince(refused.createdAt());
    }

    /** A topic's gauge appears with its log, when its first event is sent. */
    private FailureLog logOf(String topic) {
        return logs.computeIfAbsent(topic, absent -> {
            Gauge.builder("keystead.outbox.blocked.seconds", () -> waitSeconds(topic))
                    .tag("topic", topic)
                    .register(metrics);
            return new FailureLog("Delivering events to " + topic);
        });
    }
}
