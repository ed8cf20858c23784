package io.keystead.auth.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.vertx.mutiny.sqlclient.Row;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One event's way to one endpoint, as the API shows it. Its id is the event's. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record DeliveryView(
        UUID id,
        String type,
        String state,
        long createdAt,
        @Nullable Long nextAttemptAt,
        int attemptCount,
        List<Attempt> attempts,
        @JsonRawValue String event) {

    static DeliveryView read(Row row) {
        String state = row.getString("state");
        long due = Math.max(
                Sql.instant(row, "next_attempt_at").toEpochMilli(),
                Sql.instant(row, "queued_at").toEpochMilli());
        return new DeliveryView(
                row.getUUID("event_id"),
                row.getString("type"),
                state,
                Sql.instant(row, "created_at").toEpochMilli(),
                state.equals("pending") ? due : null,
                row.getInteger("attempt_count"),
                Stream.of(row.getArrayOfStrings("attempts"))
                        .map(attempt -> Json.readTrusted(attempt, Attempt.class))
                        .toList(),
                new String(Sql.bytes(row, "body"), UTF_8));
    }
}
