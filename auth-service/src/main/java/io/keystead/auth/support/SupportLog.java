package io.keystead.auth.support;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.serverapi.Listing;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The audit record of support jobs. A record commits with its job, or before it where another service does the job. */
final class SupportLog {
    /** The actor of a refusal, which a mailed link or a signed-in device makes. */
    static final String USER = "user";

    /** The actor of what happens when a security period ends. */
    static final String KEYSTEAD = "keystead";

    static final String FREEZE = "freeze";
    static final String UNFREEZE = "unfreeze";

    private SupportLog() {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Entry(
            String id,
            String action,
            String actor,
            @Nullable UUID userId,
            @Nullable UUID subjectId,
            @Nullable String reason,
            long createdAt) {}

    static String actorOf(ServerCaller caller) {
        return caller.keyId().toString();
    }

    /** Answers the record's number, which is above that of every record that has committed. */
    static Uni<Long> add(
            SqlClient client,
            String projectId,
            @Nullable UUID userId,
            String action,
            String actor,
            @Nullable UUID subjectId,
            @Nullable String reason) {
        return Sql.first(client, """
                        insert into support_actions (project_id, user_id, action, actor, subject_id, reason)
                        values ($1, $2, $3, $4, $5, $6) returning id""", row -> row.getLong("id"), projectId, userId, action, actor, subjectId, reason)
                .map(Optional::orElseThrow);
    }

    /** Keeps a caller from burying a warning in a flood of the user's mail. Call it while the user is locked. */
    static Uni<?> requireRoom(SqlClient transaction, UUID userId, String action, String actor, int perDay) {
        return Sql.first(transaction, """
                        select created_at + interval '1 day' as free_at from support_actions
                        where user_id = $1 and action = $2 and actor = $3 and created_at > now() - interval '1 day'
                        order by id desc offset $4 limit 1""", row -> Sql.instant(row, "free_at"), userId, action, actor, perDay - 1)
                .invoke(full -> {
                    if (full.isPresent()) {
                        throw ApiException.rateLimited(
                                "A caller may do this to one user " + perDay + " times in a day.",
                                Duration.between(Instant.now(), full.get()));
                    }
                });
    }

    /** Newest first. */
    static Uni<Listing<Entry>> page(SqlClient client, String projectId, @Nullable UUID userId, long before, int limit) {
        String start = "select * from support_actions where project_id = $1 and id < $2";
        String end = " order by id desc limit $3";
        Uni<List<Entry>> found = userId == null
                ? Sql.list(client, start + end, SupportLog::read, projectId, before, limit + 1)
                : Sql.list(
                        client,
                        start + " and user_id = $4" + end,
                        SupportLog::read,
                        projectId,
                        before,
                        limit + 1,
                        userId);
        return found.map(all -> Listing.of(all, limit, entry -> Long.parseLong(entry.id()), entry -> entry));
    }

    private static Entry read(Row row) {
        return new Entry(
                row.getLong("id").toString(),
                row.getString("action"),
                row.getString("actor"),
                row.getUUID("user_id"),
                row.getUUID("subject_id"),
                row.getString("reason"),
                Sql.instant(row, "created_at").toEpochMilli());
    }
}
