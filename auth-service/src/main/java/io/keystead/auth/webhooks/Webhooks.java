package io.keystead.auth.webhooks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.Secret;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes, changes and deletes a project's webhooks. Nothing is cached, so a change holds on every replica. */
@Singleton
class Webhooks {
    static final int MAX_PER_PROJECT = 20;

    private static final long USUAL_OVERLAP_SECONDS = Duration.ofDays(1).toSeconds();
    private static final long MAX_OVERLAP_SECONDS = Duration.ofDays(7).toSeconds();

    private static final String INSERT = """
            insert into webhooks (id, project_id, url, events, secrets, server_key_id, created_at)
            select $1, $2, $3, $4, $5, $6, $7 where (select count(*) from webhooks where project_id = $2) < $8
            returning *""";

    private static final String UPDATE = """
            update webhooks set url = coalesce($3, url), events = coalesce($4, events),
                disabled_reason = case when $5::boolean then null
                                       when not $5 then coalesce(disabled_reason, 'request')
                                       else disabled_reason end,
                server_key_id = coalesce($2, server_key_id), paused_until = 'epoch', revision = revision + 1
            where id = $1 returning *""";

    private static final String ROTATE = """
            update webhooks set secrets = $3, server_key_id = $2, paused_until = 'epoch', revision = revision + 1
            where id = $1 returning *""";

    private final Pool pool;
    private final Destinations destinations;
    private final SigningSecrets secrets;

    record Create(String url, @Nullable List<String> events) {}

    record Update(
            @Nullable String url,
            @Nullable List<String> events,
            @Nullable Boolean enabled) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Rotate(@Nullable Long overlapSeconds) {}

    record Deleted(UUID id, boolean deleted) {}

    Webhooks(Pool pool, Destinations destinations, SigningSecrets secrets) {
        this.pool = pool;
        this.destinations = destinations;
        this.secrets = secrets;
    }

    Uni<WebhookView> create(ServerCaller caller, Create request) {
        EventFilter filter = request.events() == null ? EventFilter.ALL : EventFilter.parse(request.events());
        UUID id = UUID.randomUUID();
        Secret secret = SigningSecrets.generate();
        return destinations
                .accept(caller.projectId(), request.url())
                .chain(url -> pool.withTransaction(transaction -> Sql.update(
                                transaction,
                                "select pg_advisory_xact_lock(hashtextextended($1, 0))::text",
                                "webhooks of " + caller.projectId())
                        .chain(() -> Sql.first(
                                transaction,
                                INSERT,
                                Webhook::read,
                                id,
                                caller.projectId(),
                                url.toString(),
                                filter.patterns().toArray(String[]::new),
                                Json.text(secrets.add(id, secret, List.of(), Duration.ZERO)),
                                caller.keyId(),
                                Instant.now(),
                                MAX_PER_PROJECT))))
                .map(made -> made.orElseThrow(
                        () -> conflict("A project may have " + MAX_PER_PROJECT + " webhooks. Delete one first")))
                .map(made -> WebhookView.of(made, secret));
    }

    Uni<List<WebhookView>> list(String projectId) {
        return Sql.list(
                pool,
                "select * from webhooks where project_id = $1 order by created_at desc",
                row -> WebhookView.of(Webhook.read(row)),
                projectId);
    }

    Uni<Webhook> require(String projectId, String id) {
        UUID parsed = Inputs.id(id).orElseThrow(Webhooks::notFound);
        return one(pool, "select * from webhooks where id = $1 and project_id = $2", parsed, projectId);
    }

    Uni<WebhookView> update(ServerCaller caller, Webhook webhook, Update request) {
        if (request.url() != null || request.events() != null) {
            caller.requireServerKey("change where a webhook goes, or its events");
        }
        String[] patterns = request.events() == null
                ? null
                : EventFilter.parse(request.events()).patterns().toArray(String[]::new);
        Uni<String> checked = request.url() == null
                ? Uni.createFrom().nullItem()
                : destinations.accept(caller.projectId(), request.url()).map(URI::toString);
        UUID keyId = caller.staff() ? null : caller.keyId();
        return checked.chain(url -> one(pool, UPDATE, webhook.id(), keyId, url, patterns, request.enabled()))
                .map(WebhookView::of);
    }

    Uni<WebhookView> rotate(ServerCaller caller, Webhook webhook, Rotate request) {
        long overlap = requireNonNullElse(request.overlapSeconds(), USUAL_OVERLAP_SECONDS);
        if (overlap < 0 || overlap > MAX_OVERLAP_SECONDS) {
            throw ApiException.invalid("overlap_seconds", "must be from 0 to " + MAX_OVERLAP_SECONDS);
        }
        UUID id = webhook.id();
        Secret secret = SigningSecrets.generate();
        return pool.withTransaction(
                        transaction -> one(transaction, "select * from webhooks where id = $1 for update", id)
                                .map(locked -> secrets.add(id, secret, locked.secrets(), Duration.ofSeconds(overlap)))
                                .invoke(Webhooks::requireFew)
                                .chain(inUse -> one(transaction, ROTATE, id, caller.keyId(), Json.text(inUse))))
                .map(rotated -> WebhookView.of(rotated, secret));
    }

    Uni<Deleted> delete(Webhook webhook) {
        return Sql.update(pool, "delete from webhooks where id = $1", webhook.id())
                .replaceWith(new Deleted(webhook.id(), true));
    }

    static ApiException conflict(String message) {
        return new ApiException(ErrorCode.PRECONDITION_FAILED, Reason.INVALID_REQUEST, message).withStatus(409);
    }

    private static void requireFew(List<SigningSecrets.Sealed> inUse) {
        if (inUse.size() > SigningSecrets.MAX_IN_USE) {
            throw conflict("The webhook has " + SigningSecrets.MAX_IN_USE
                    + " secrets in use. Wait until one ends, or rotate with overlap_seconds 0");
        }
    }

    private static Uni<Webhook> one(SqlClient client, String statement, @Nullable Object... arguments) {
        return Sql.first(client, statement, Webhook::read, arguments)
                .map(found -> found.orElseThrow(Webhooks::notFound));
    }

    private static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "id is not a webhook of this project")
                .with("field", "id");
    }
}
