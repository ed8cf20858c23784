package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeliveryTest extends WebhookFixture {
    @Inject
    DeliveryUpkeep upkeep;

    @Inject
    MeterRegistry metrics;

    @Test
    void aDeadEndpointIsOnlyProbedAndItsBacklogDrainsWhenItIsBack() {
        receiver.status = post -> 500;
        Hook hook = hook(receiver, "payout.*");
        List<String> ids = publish(2000, PAID);
        awaitRows(hook, "true", 2000);
        eventually(() ->
                assertThat(read(key, hook.path()).ok().has("failing_since")).isTrue());
        int firstPass = count(hook, "attempt_count > 0");
        eventually(() -> assertThat(count(hook, "attempt_count > 0")).isGreaterThan(firstPass));
        assertThat(receiver.posts.size()).isLessThan(200);

        // As after a long outage, what has failed is not due for an hour.
        sql("update webhook_deliveries set next_attempt_at = now() + interval '1 hour' where attempt_count > 0");
        receiver.status = post -> 200;

        awaitRows(hook, "state = 'delivered'", 2000);
        assertThat(Set.copyOf(receiver.ids())).isEqualTo(Set.copyOf(ids));
        assertThat(receiver.mostAtOnce.get()).isLessThanOrEqualTo(DeliveryPass.CONCURRENCY);
        assertThat(read(key, hook.path()).ok().has("failing_since")).isFalse();
    }

    @Test
    void anEndpointThatHangsDelaysNoOther() {
        try (var hanging = new Receiver()) {
            hanging.gate = new CountDownLatch(1);
            Hook slow = hook(hanging, "payout.*");
            Hook quick = hook(receiver, "payout.*");
            // Its first pass then finds more deliveries than it may send at once.
            patch(slow, Map.of("enabled", false)).ok();
            publish(100, PAID);
            awaitRows(slow, "true", 100);
            patch(slow, Map.of("enabled", true)).ok();
            eventually(() -> assertThat(hanging.posts).hasSize(DeliveryPass.CONCURRENCY));
            publish(100, PAID);

            awaitRows(quick, "state = 'delivered'", 200);
            assertThat(hanging.posts).hasSize(DeliveryPass.CONCURRENCY);
            assertThat(count(slow, "attempt_count > 0")).isZero();

            hanging.gate.countDown();
            awaitRows(slow, "state = 'delivered'", 200);
        }
    }

    @Test
    void eventsThatAreAlwaysRefusedDoNotHoldUpTheRest() {
        receiver.status = post -> post.body().contains(PAID) ? 200 : 400;
        Hook hook = hook(receiver, "payout.*");
        publish(25, "io.keystead.payout.row.held");
        publish(100, PAID);

        awaitRows(hook, "state = 'delivered'", 100);
    }

    @Test
    void aRedirectIsAFailureAndTheRetryKeepsTheId() {
        try (var elsewhere = new Receiver()) {
            receiver.status = post -> receiver.posts.isEmpty() ? 307 : 200;
            receiver.replyHeaders = Map.of("Location", elsewhere.url());
            Hook hook = hook(receiver, "payout.*");
            String id = sendTest(hook);

            awaitRows(hook, "state = 'delivered'", 1);

            assertThat(delivery(hook, id).get("attempts").findValuesAsText("status"))
                    .containsExactly("307", "200");
            assertThat(receiver.ids()).containsExactly(id, id);
            assertThat(receiver.posts.stream().map(post -> post.header("webhook-timestamp")))
                    .doesNotHaveDuplicates();
            assertThat(elsewhere.posts).isEmpty();
        }
    }

    @Test
    void retryAfterPausesTheDeliveryAndTheEndpoint() {
        receiver.status = post -> 429;
        receiver.replyHeaders = Map.of("Retry-After", "1200");
        Hook hook = hook(receiver, "payout.*");
        sendTest(hook);

        awaitRows(hook, "next_attempt_at > now() + interval '15 minutes'", 1);
        assertStoredButNotSent(hook);
    }

    @Test
    void goneDisablesTheEndpointAndItsEventsWaitUntilItIsEnabled() {
        receiver.status = post -> 410;
        Hook hook = hook(receiver, "payout.*");
        sendTest(hook);
        eventually(() -> assertThat(
                        read(key, hook.path()).ok().path("disabled_reason").asText())
                .isEqualTo("gone"));
        String waiting = assertStoredButNotSent(hook);
        upkeep.run().await().atMost(PATIENCE);
        assertThat(metrics.get("keystead.webhook.disabled").gauge().value()).isPositive();
        assertThat(metrics.counter("keystead.webhook.events.read").count()).isPositive();

        receiver.status = post -> 200;
        patch(hook, Map.of("enabled", true)).ok();

        eventually(() -> assertThat(receiver.ids()).contains(waiting));
    }

    @Test
    void whatADeadReplicaHadLeasedIsSentWhenItsLeaseEnds() {
        Hook hook = hook(receiver, "payout.*");
        sql("update webhooks set lease = gen_random_uuid(), leased_until = now() + interval '1 hour'");
        String waiting = assertStoredButNotSent(hook);

        sql("update webhooks set leased_until = now()");

        eventually(() -> assertThat(receiver.ids()).containsExactly(waiting));
    }

    @Test
    void nothingIsSentToARefusedAddressOrWithAnotherWebhooksSecret() {
        Hook moved = hook(receiver, "payout.*");
        Hook copied = hook(receiver, "payout.*");
        sql("update webhooks set url = 'https://127.0.0.2/' where id = ?::uuid", moved.id());
        sql("update webhooks set secrets = (select secrets from webhooks where id = ?::uuid)", moved.id());

        Map.of(moved, "address_refused", copied, "secret_unreadable").forEach((hook, error) -> {
            String id = sendTest(hook);
            eventually(
                    () -> assertThat(delivery(hook, id).at("/attempts/0/error").asText())
                            .isEqualTo(error));
        });
        assertThat(receiver.posts).isEmpty();
    }

    @Test
    void oldDeliveriesFailAreReplayedAndAreAtLastDeleted() {
        Hook hook = hook(receiver, "payout.*");
        patch(hook, Map.of("enabled", false)).ok();
        List<String> ids = publish(3, PAID);
        awaitRows(hook, "true", 3);
        sql(
                "update webhook_deliveries set created_at = now() - interval '2 hours' where event_id = ?::uuid",
                ids.get(0));
        age("4 days");
        assertThat(count(hook, "state = 'pending'")).isEqualTo(3);
        age("6 days");
        awaitRows(hook, "state = 'failed'", 3);
        assertThat(metrics.counter("keystead.webhook.failed", "project", "dev").count())
                .isPositive();
        patch(hook, Map.of("enabled", true)).ok();

        long since = Instant.now().minusSeconds(3600).toEpochMilli();
        assertThat(post(key, hook.path() + "/replay", Map.of("since", since))
                        .ok()
                        .get("replayed")
                        .asInt())
                .isEqualTo(2);
        awaitRows(hook, "state = 'delivered'", 2);
        assertThat(receiver.ids()).containsExactlyInAnyOrder(ids.get(1), ids.get(2));

        sql(
                "update webhook_deliveries set attempt_count = 20, attempts = array_fill(attempts[1], '{20}') where tries > 0");
        post(key, hook.path() + "/deliveries/" + ids.get(1) + "/replay", Map.of())
                .ok();
        awaitRows(hook, "attempt_count = 21", 1);
        assertThat(delivery(hook, ids.get(1)).get("attempts")).hasSize(20);
        assertThat(receiver.posts).hasSize(3);

        age("29 days");
        assertThat(count(hook, "true")).isEqualTo(3);
        age("31 days");
        awaitRows(hook, "true", 0);
    }

    private void age(String interval) {
        sql("update webhook_deliveries set queued_at = now() - ?::interval", interval);
        upkeep.run().await().atMost(PATIENCE);
    }

    /** A second endpoint gets the same event, which shows that the webhook has had its turn. */
    private String assertStoredButNotSent(Hook hook) {
        try (var witness = new Receiver()) {
            Hook other = hook(witness, "payout.*");
            String id = publish(1, PAID).get(0);
            awaitRows(other, "state = 'delivered'", 1);
            assertThat(delivery(hook, id).get("attempts")).isEmpty();
            assertThat(receiver.ids()).doesNotContain(id);
            return id;
        }
    }
}
