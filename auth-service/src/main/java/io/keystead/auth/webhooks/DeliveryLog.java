package io.keystead.auth.webhooks;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.CloudEvent;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.serverapi.Listing;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Shows a webhook's deliveries to its owner, and queues those that the owner asks for: replays and tests. */
@Singleton
class DeliveryLog {
    private static final int MAX_REPLAYED = 10_000;
    private static final List<String> STATES = List.of("pending", "delivered", "failed");

    private static final String PAGE = """
            select * from webhook_deliveries
            where webhook_id = $1 and position < $2 and type like $3 %s
            order by position desc limit $4""";

    private static final String REPLAY_ONE = """
            update webhook_deliveries set state = 'pending', tries = 0, queued_at = now(), next_attempt_at = 'epoch'
            where webhook_id = $1 and event_id = $2 returning *""";

    private static final String REPLAY_FAILED = """
            update webhook_deliveries set state = 'pending', tries = 0, queued_at = now(), next_attempt_at = now()
            where webhook_id = $1 and event_id = any (array (
                select event_id from webhook_deliveries
                where webhook_id = $1 and state = 'failed' and created_at >= $2
                order by position limit $3 for update skip locked))""";

    private static final String INSERT_FIRST = """
            insert into webhook_deliveries (webhook_id, event_id, type, body, next_attempt_at)
            values ($1, $2, $3, $4, 'epoch') returning *""";

    private final Pool pool;
    private final Dispatcher dispatcher;

    record Replay(long since) {}

    record Replayed(int replayed, boolean more) {}

    private record TestData(String projectId, UUID webhookId) {}

    DeliveryLog(Pool pool, Dispatcher dispatcher) {
        this.pool = pool;
        this.dispatcher = dispatcher;
    }

    /** Newest first. The type may be a prefix, as in a filter. */
    Uni<Listing<DeliveryView>> page(Webhook webhook, Optional<String> state, String type, long before, int limit) {
        String like = CloudEvent.TYPE_PREFIX + EventFilter.pattern("type", type).replace('*', '%');
        return Sql.list(
                        pool,
                        PAGE.formatted(state.map(DeliveryLog::inState).orElse("")),
                        row -> row,
                        webhook.id(),
                        before,
                        like,
                        limit + 1)
                .map(rows -> Listing.of(rows, limit, row -> row.getLong("position"), DeliveryView::read));
    }

    Uni<DeliveryView> get(Webhook webhook, String id) {
        return one("select * from webhook_deliveries where webhook_id = $1 and event_id = $2", webhook.id(), parse(id));
    }

    Uni<DeliveryView> replay(Webhook webhook, String id) {
        return sendSoon(webhook, one(REPLAY_ONE, webhook.id(), parse(id)));
    }

    Uni<Replayed> replayFailed(Webhook webhook, Replay request) {
        if (request.since() < 0 || request.since() > System.currentTimeMillis()) {
            throw ApiException.invalid("since", "must be a past time in Unix milliseconds");
        }
        return sendSoon(
                        webhook,
                        Sql.update(
                                pool, REPLAY_FAILED, webhook.id(), Instant.ofEpochMilli(request.since()), MAX_REPLAYED))
                .map(count -> new Replayed(count, count == MAX_REPLAYED));
    }

    /** The test event goes to this webhook alone, whatever its filter, and never to Kafka. */
    Uni<DeliveryView> test(Webhook webhook) {
        UUID id = UUID.randomUUID();
        var event = new CloudEvent(
                "1.0",
                id.toString(),
                "/keystead/auth-service",
                CloudEvent.TYPE_PREFIX + EventFilter.TEST,
                webhook.id().toString(),
                Instant.now(),
                "application/json",
                null,
                Json.MAPPER.valueToTree(new TestData(webhook.projectId(), webhook.id())));
        return sendSoon(webhook, one(INSERT_FIRST, webhook.id(), id, event.type(), Json.bytes(event)));
    }

    /** Ends the endpoint's pause, since its owner has probably just mended it. */
    private <T> Uni<T> sendSoon(Webhook webhook, Uni<T> queueing) {
        if (webhook.disabledReason() != null) {
            throw Webhooks.conflict("The webhook is disabled. Set enabled to true first");
        }
        return queueing.call(() -> Sql.update(
                        pool,
                        "update webhooks set paused_until = 'epoch', revision = revision + 1 where id = $1",
                        webhook.id()))
                .invoke(dispatcher::wake);
    }

    private Uni<DeliveryView> one(String statement, Object... arguments) {
        return Sql.first(pool, statement, DeliveryView::read, arguments)
                .map(found -> found.orElseThrow(DeliveryLog::notFound));
    }

    /** The state is one of a fixed few, and stands in the statement so that Postgres can use that state's index. */
    private static String inState(String written) {
        return STATES.stream()
                .filter(Inputs.keyword(written)::equals)
                .map(state -> "and state = '" + state + "'")
                .findFirst()
                .orElseThrow(() -> ApiException.invalid("state", "must be pending, delivered or failed"));
    }

    private static UUID parse(String id) {
        return Inputs.id(id).orElseThrow(DeliveryLog::notFound);
    }

    private static ApiException notFound() {
        return new ApiException(
                        ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "delivery_id is not a delivery of this webhook")
                .with("field", "delivery_id");
    }
}
