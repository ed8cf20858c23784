package io.keystead.signing.sending;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.ApiException;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Counts a network's failed passes. An outage fails every queue at once, so each kind is logged only now and then. */
final class PassFailures {
    private static final Logger LOG = Logger.getLogger(PassFailures.class);
    private static final Duration LOG_PAUSE = Duration.ofSeconds(10);

    private final MeterRegistry metrics;
    private final Map<Class<?>, Instant> lastLogged = new ConcurrentHashMap<>();

    PassFailures(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    void report(NonceQueue queue, Throwable failure) {
        metrics.counter("keystead.lane.failures", "network", queue.network().name())
                .increment();
        Instant now = Instant.now();
        if (lastLogged
                .getOrDefault(failure.getClass(), Instant.EPOCH)
                .plus(LOG_PAUSE)
                .isBefore(now)) {
            lastLogged.put(failure.getClass(), now);
            boolean expected = failure instanceof QueueLeases.LeaseLostException
                    || failure instanceof NodeException
                    || failure instanceof ApiException;
            LOG.warnf(
                    expected ? null : failure,
                    "The queue of %s on %s will be tried again: %s",
                    queue.sender(),
                    queue.network(),
                    failure.getMessage());
        }
    }
}
