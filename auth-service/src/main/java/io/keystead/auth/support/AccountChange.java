package io.keystead.auth.support;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.users.UserEvents;
import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Event;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change of a user's email, or their erasure. Either waits out the security period, in which the user can refuse it.
 *
 * @param effectiveAt the earliest that it can take effect. Each warning that is mailed starts the period again
 * @param failure why it failed, or why it still waits though its time has come
 */
record AccountChange(
        UUID id,
        SupportedUser user,
        Kind kind,
        State state,
        @Nullable String oldEmail,
        @Nullable String newEmail,
        boolean abandonFunds,
        String requestedBy,
        Instant requestedAt,
        Instant effectiveAt,
        @Nullable String failure) {

    enum Kind {
        EMAIL_CHANGE,
        ERASURE;

        String wireName() {
            return Inputs.keyword(name()).replace('_', '-');
        }

        /** The name of one of its steps in the audit record. */
        String action(String step) {
            return Inputs.keyword(name() + "." + step);
        }
    }

    enum State {
        PENDING,
        /** It has taken effect here, can no longer be stopped, and is being carried to the other services. */
        APPLYING,
        DONE,
        REFUSED,
        CANCELLED,
        FAILED
    }

    /** As the server API shows it. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record StaffView(
            UUID id,
            String state,
            @Nullable String email,
            long requestedAt,
            String requestedBy,
            long effectiveAt,
            @Nullable String failure) {}

    /** As the user sees it. */
    record UserView(UUID id, String kind, @Nullable String email, Instant effectiveAt) {}

    StaffView forStaff() {
        return new StaffView(
                id,
                Inputs.keyword(state.name()),
                newEmail,
                requestedAt.toEpochMilli(),
                requestedBy,
                effectiveAt.toEpochMilli(),
                failure);
    }

    UserView forUser() {
        return new UserView(id, kind.wireName(), newEmail, effectiveAt);
    }

    Event event(UserEvents.Step step) {
        return step.of(user.projectId(), user.userId(), id, kind.wireName(), effectiveAt);
    }

    /** Adds a step to the audit record, and answers that record's number. */
    Uni<Long> record(SqlClient transaction, String step, String actor) {
        return SupportLog.add(transaction, user.projectId(), user.userId(), kind.action(step), actor, id, null);
    }

    static AccountChange read(Row row) {
        return new AccountChange(
                row.getUUID("id"),
                new SupportedUser(row.getString("project_id"), row.getUUID("user_id")),
                Kind.valueOf(row.getString("kind")),
                State.valueOf(row.getString("state")),
                row.getString("old_email"),
                row.getString("new_email"),
                row.getBoolean("abandon_funds"),
                row.getString("requested_by"),
                Sql.instant(row, "requested_at"),
                Sql.instant(row, "effective_at"),
                row.getString("failure"));
    }
}
