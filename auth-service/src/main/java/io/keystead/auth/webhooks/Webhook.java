package io.keystead.auth.webhooks;

import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.vertx.mutiny.sqlclient.Row;
import java.net.URI;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A project's endpoint, as a row of {@code webhooks} has it. */
record Webhook(
        UUID id,
        String projectId,
        URI url,
        EventFilter filter,
        List<SigningSecrets.Sealed> secrets,
        UUID serverKeyId,
        Instant createdAt,
        @Nullable String disabledReason,
        Health health,
        long revision) {

    static Webhook read(Row row) {
        OffsetDateTime failingSince = row.getOffsetDateTime("failing_since");
        return new Webhook(
                row.getUUID("id"),
                row.getString("project_id"),
                URI.create(row.getString("url")),
                new EventFilter(List.of(row.getArrayOfStrings("events"))),
                List.of(Json.readTrusted(row.getString("secrets"), SigningSecrets.Sealed[].class)),
                row.getUUID("server_key_id"),
                Sql.instant(row, "created_at"),
                row.getString("disabled_reason"),
                Health.stored(row.getInteger("failures"), failingSince == null ? null : failingSince.toInstant()),
                row.getLong("revision"));
    }

    /** Leaves out the URL, whose query may hold a token. */
    @Override
    public String toString() {
        return "webhook " + id;
    }
}
