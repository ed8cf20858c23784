package io.keystead.auth.webhooks;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Sends one endpoint a batch of its deliveries, some at a time. It is used once, on one event loop. */
final class DeliveryPass {
    static final int CONCURRENCY = 16;

    /** No request begins later than this, so that a pass ends within its lease and a change soon holds. */
    static final Duration STARTING_TIME = Duration.ofSeconds(2);

    private final Function<DeliveryQueue.Due, Uni<Attempt>> send;
    private final long began = System.nanoTime();
    private final boolean probing;
    private final List<DeliveryQueue.Result> results = new ArrayList<>();
    private Health health;

    record Outcome(List<DeliveryQueue.Result> results, Health health) {}

    DeliveryPass(Health health, Function<DeliveryQueue.Due, Uni<Attempt>> send) {
        this.health = health;
        this.probing = health.isDown();
        this.send = send;
    }

    Uni<Outcome> run(List<DeliveryQueue.Due> deliveries) {
        return Multi.createFrom()
                .iterable(deliveries)
                .onItem()
                .transformToUni(this::attempt)
                .merge(CONCURRENCY)
                .onItem()
                .ignoreAsUni()
                .map(done -> new Outcome(results, health));
    }

    /** A delivery that is passed over stays due. */
    private Uni<Void> attempt(DeliveryQueue.Due delivery) {
        if (health.askedToStop()
                || (health.isDown() && !probing)
                || System.nanoTime() - began > STARTING_TIME.toNanos()) {
            return Uni.createFrom().voidItem();
        }
        return send.apply(delivery)
                .invoke(attempt -> {
                    results.add(new DeliveryQueue.Result(delivery, attempt));
                    health = health.after(attempt);
                })
                .replaceWithVoid();
    }
}
