package io.keystead.auth.webhooks;

import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * The deliveries that wait. One replica at a time leases an endpoint, so its limits hold for the whole cluster. A
 * delivery stays pending until its success is recorded, so a replica that dies costs only repeats.
 */
@Singleton
class DeliveryQueue {
    private static final int BATCH = 256;
    private static final int PROBES = 4;

    private static final String CLAIM = """
            update webhooks set lease = $1, leased_until = now() + $2::bigint * interval '1 millisecond'
            where id = any (array (
                select id from webhooks w
                where disabled_reason is null and paused_until <= now() and leased_until <= now()
                  and (select min(next_attempt_at) from webhook_deliveries
                       where webhook_id = w.id and state = 'pending') <= now()
                for update skip locked))
            returning *""";

    private static final String DUE = """
            select event_id, body, tries from webhook_deliveries
            where webhook_id = $1 and state = 'pending' and next_attempt_at <= now()
            order by next_attempt_at, position limit $2""";

    /** Probes are drawn by lot, so that a run of events which the endpoint refuses cannot make it seem down for long. */
    private static final String DUE_PROBES = """
            select event_id, body, tries from webhook_deliveries
            where webhook_id = $1 and event_id = any (array (
                select event_id from (
                    select event_id, next_attempt_at from webhook_deliveries
                    where webhook_id = $1 and state = 'pending' and next_attempt_at <= now()
                    order by next_attempt_at limit 5000) due
                order by next_attempt_at > 'epoch', random() limit $2))""";

    /** Keeps the last 20 attempts. A late failure, from a replica that lost its lease, undoes no success. */
    private static final String RECORD = """
            update webhook_deliveries d
            set state = case when made.succeeded then 'delivered' else state end,
                next_attempt_at = now() + made.wait * interval '1 millisecond',
                tries = tries + 1, attempt_count = attempt_count + 1,
                attempts = attempts[greatest(1, cardinality(attempts) - 18):] || made.attempt
            from unnest($2::uuid[], $3::boolean[], $4::bigint[], $5::text[]) made (event_id, succeeded, wait, attempt)
            where d.webhook_id = $1 and d.event_id = made.event_id""";

    /** The bound on tries keeps an event that is always refused from being sent again at every recovery. */
    private static final String BRING_FORWARD = """
            update webhook_deliveries set next_attempt_at = now()
            where webhook_id = $1 and state = 'pending' and next_attempt_at > now() and tries < 30""";

    private static final String SAVE_HEALTH = """
            update webhooks set failures = $4, failing_since = $5,
                paused_until = now() + $6::bigint * interval '1 millisecond',
                disabled_reason = case when $7 then 'gone' else disabled_reason end
            where id = $1 and lease = $2 and revision = $3""";

    private static final String RELEASE = "update webhooks set leased_until = 'epoch' where id = $1 and lease = $2";

    private final Pool pool;

    record Due(UUID eventId, Buffer body, int tries) {}

    record Result(Due delivery, Attempt attempt) {
        long waitMillis() {
            return Retries.after(delivery.tries() + 1, attempt).toMillis();
        }
    }

    DeliveryQueue(Pool pool) {
        this.pool = pool;
    }

    /** Leases every endpoint that has something due. */
    Uni<List<Webhook>> claim(UUID lease, Duration length) {
        return Sql.list(pool, CLAIM, Webhook::read, lease, length.toMillis());
    }

    Uni<List<Due>> due(Webhook webhook) {
        boolean down = webhook.health().isDown();
        return Sql.list(
                pool,
                down ? DUE_PROBES : DUE,
                row -> new Due(row.getUUID("event_id"), Buffer.buffer(Sql.bytes(row, "body")), row.getInteger("tries")),
                webhook.id(),
                down ? PROBES : BATCH);
    }

    /** Records a pass and ends its lease. If the endpoint is back, what failed in its outage is due at once. */
    Uni<Void> finish(Webhook webhook, UUID lease, List<Result> results, Health health) {
        boolean isBack = webhook.health().isDown() && !health.isDown();
        return pool.withTransaction(transaction -> Sql.pipelined(
                isBack
                        ? Sql.update(transaction, BRING_FORWARD, webhook.id())
                        : Uni.createFrom().voidItem(),
                Sql.update(
                        transaction,
                        RECORD,
                        webhook.id(),
                        results.stream()
                                .map(result -> result.delivery().eventId())
                                .toArray(UUID[]::new),
                        results.stream()
                                .map(result -> result.attempt().succeeded())
                                .toArray(Boolean[]::new),
                        results.stream().map(Result::waitMillis).toArray(Long[]::new),
                        results.stream()
                                .map(result -> Json.text(result.attempt()))
                                .toArray(String[]::new)),
                Sql.update(
                        transaction,
                        SAVE_HEALTH,
                        webhook.id(),
                        lease,
                        webhook.revision(),
                        health.failures(),
                        health.failingSince(),
                        health.pause(Instant.now()).toMillis(),
                        health.gone()),
                Sql.update(transaction, RELEASE, webhook.id(), lease)));
    }
}
