package io.keystead.auth.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.background.BackgroundLoop;
import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.FailureLog;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Starts a pass for each endpoint that has deliveries due. No pass waits for another, so no endpoint delays another. */
@Singleton
class Dispatcher {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration LEASE_MARGIN = Duration.ofSeconds(8);

    private final Vertx vertx;
    private final DeliveryQueue queue;
    private final Destinations destinations;
    private final SigningSecrets secrets;
    private final WebhookClient client;
    private final MeterRegistry metrics;
    private final Duration leaseLength;
    private final FailureLog failures;
    private volatile @Nullable BackgroundLoop loop;

    Dispatcher(
            Vertx vertx,
            DeliveryQueue queue,
            Destinations destinations,
            SigningSecrets secrets,
            WebhookClient client,
            MeterRegistry metrics,
            Settings settings) {
        this.vertx = vertx;
        this.queue = queue;
        this.destinations = destinations;
        this.secrets = secrets;
        this.client = client;
        this.metrics = metrics;
        this.failures = new FailureLog("Delivering webhooks", metrics);
        // A counter that began with its first count would show Prometheus no increase.
        settings.projects().forEach(project -> attempts(project.id(), "delivered"));
        this.leaseLength = Destinations.LOOKUP_LIMIT
                .plus(DeliveryPass.STARTING_TIME)
                .plus(settings.webhooks().timeout())
                .plus(LEASE_MARGIN);
    }

    void start(@Observes StartupEvent started, BackgroundLoops loops) {
        loop = loops.start("Finding webhook deliveries", this::claim);
    }

    void wake() {
        Optional.ofNullable(loop).ifPresent(BackgroundLoop::wake);
    }

    private Uni<Duration> claim() {
        UUID lease = UUID.randomUUID();
        return queue.claim(lease, leaseLength)
                .invoke(claimed -> claimed.forEach(webhook -> Contexts.isolated(vertx, () -> pass(webhook, lease))
                        .invoke(failures::succeeded)
                        .subscribe()
                        .with(done -> wake(), failures::failed)))
                .replaceWith(POLL);
    }

    private Uni<Void> pass(Webhook webhook, UUID lease) {
        return destinations
                .lookUp(webhook.projectId(), webhook.url())
                .chain(addresses -> queue.due(webhook)
                        .chain(due -> new DeliveryPass(webhook.health(), sender(webhook, addresses)).run(due)))
                .invoke(outcome -> outcome.results().forEach(result -> count(webhook, result.attempt())))
                .chain(outcome -> queue.finish(webhook, lease, outcome.results(), outcome.health()));
    }

    /** The addresses that are checked here are the only ones that a request can connect to. */
    private Function<DeliveryQueue.Due, Uni<Attempt>> sender(Webhook webhook, List<InetAddress> addresses) {
        if (addresses.isEmpty()) {
            return failing("unknown_host");
        }
        if (!destinations.permits(webhook.url(), addresses)) {
            return failing("address_refused");
        }
        List<Secret> keys = secrets.open(webhook.id(), webhook.secrets());
        if (keys.isEmpty()) {
            return failing("secret_unreadable");
        }
        return delivery -> {
            byte[] body = delivery.body().getBytes();
            return client.post(webhook.url(), addresses, SigningSecrets.headers(keys, delivery.eventId(), body), body);
        };
    }

    private static Function<DeliveryQueue.Due, Uni<Attempt>> failing(String error) {
        return delivery -> Uni.createFrom().item(Attempt.notSent(error));
    }

    private void count(Webhook webhook, Attempt attempt) {
        String outcome = attempt.succeeded() ? "delivered" : requireNonNullElse(attempt.error(), "refused");
        attempts(webhook.projectId(), outcome).increment();
    }

    private Counter attempts(String projectId, String outcome) {
        return metrics.counter("keystead.webhook.attempts", "project", projectId, "outcome", outcome);
    }
}
