package io.keystead.auth.support;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.users.UserEvents;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.support.SupportedUser;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Freezes and unfreezes users. An order commits here with its audit record, and is then repeated until signing-service has
 * carried it out. A freeze signs no device out and stops no sign-in, so the user can still see and refuse a change.
 */
@Singleton
class Freezes {
    private static final int UNFREEZES_PER_DAY = 10;
    private static final int RETRIES_AT_ONCE = 100;
    private static final String LATEST =
            " from freezes join support_actions on support_actions.id = action_id where freezes.user_id = $1";

    private final Pool database;
    private final SigningService signing;
    private final Outbox outbox;

    Freezes(Pool database, SigningService signing, Outbox outbox) {
        this.database = database;
        this.signing = signing;
        this.outbox = outbox;
    }

    /** The reason is empty once the user is erased. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Freeze(String reason, long frozenAt, String frozenBy) {}

    Uni<Optional<Freeze>> of(SqlClient client, UUID userId) {
        return Sql.first(
                client,
                "select coalesce(reason, '') as reason, created_at, actor" + LATEST + " and frozen",
                row -> new Freeze(
                        row.getString("reason"), Sql.instant(row, "created_at").toEpochMilli(), row.getString("actor")),
                userId);
    }

    Uni<?> freeze(SupportedUser user, String actor, String reason) {
        return set(user, true, actor, reason);
    }

    Uni<?> unfreeze(SupportedUser user, String actor) {
        return set(user, false, actor, null);
    }

    /** Stores an order whose audit record has the number {@code actionId}. Call it while the user is locked. */
    Uni<?> order(SqlClient transaction, UUID userId, boolean frozen, long actionId) {
        return Sql.update(transaction, """
                insert into freezes values ($1, $2, $3, now() + interval '5 s')
                on conflict (user_id) do update set frozen = $2, action_id = $3, due_at = excluded.due_at""", userId, frozen, actionId);
    }

    Uni<Optional<SupportedUser.Freeze>> latestOrder(UUID userId) {
        return Sql.first(
                database,
                "select project_id, frozen, action_id" + LATEST,
                row -> new SupportedUser.Freeze(
                        new SupportedUser(row.getString("project_id"), userId),
                        row.getBoolean("frozen"),
                        row.getLong("action_id")),
                userId);
    }

    @Scheduled(identity = "Repeating orders to freeze", every = "5s", concurrentExecution = SKIP)
    Uni<Void> repeatDue() {
        return Sql.list(database, """
                        update freezes set due_at = now() + interval '10 s' where user_id in (
                            select user_id from freezes where due_at <= now() order by due_at limit $1 for update skip locked)
                        returning user_id""", row -> row.getUUID("user_id"), RETRIES_AT_ONCE)
                .chain(due -> Sequence.forEach(due, this::carryOut));
    }

    private Uni<?> set(SupportedUser user, boolean frozen, String actor, @Nullable String reason) {
        return database.withTransaction(transaction -> Accounts.lock(transaction, user)
                        .call(account -> of(transaction, user.userId())
                                .call(now -> now.isPresent() == frozen
                                        ? Uni.createFrom().voidItem()
                                        : change(transaction, user, account, frozen, actor, reason))))
                .chain(() -> carryOut(user.userId()));
    }

    /** Only unfreezing is limited, since tightening is always immediate. */
    private Uni<?> change(
            SqlClient transaction,
            SupportedUser user,
            Accounts.Account account,
            boolean frozen,
            String actor,
            @Nullable String reason) {
        String action = frozen ? SupportLog.FREEZE : SupportLog.UNFREEZE;
        SupportMessages.Kind mail = frozen ? SupportMessages.Kind.FROZEN : SupportMessages.Kind.UNFROZEN;
        Uni<?> allowed = frozen
                ? Uni.createFrom().voidItem()
                : SupportLog.requireRoom(transaction, user.userId(), action, actor, UNFREEZES_PER_DAY);
        return allowed.chain(
                        () -> SupportLog.add(transaction, user.projectId(), user.userId(), action, actor, null, reason))
                .call(actionId -> order(transaction, user.userId(), frozen, actionId))
                .call(() -> SupportMails.queue(transaction, user, null, mail, account.addresses()))
                .chain(() ->
                        outbox.append(transaction, UserEvents.frozen(user.projectId(), user.userId(), frozen, actor)));
    }

    private Uni<?> carryOut(UUID userId) {
        return latestOrder(userId)
                .chain(latest -> Sequence.forEach(
                        latest.stream().toList(),
                        order -> signing.support("users/freeze", order, SupportedUser.class)
                                .chain(() -> Sql.update(
                                        database,
                                        "update freezes set due_at = null where user_id = $1 and action_id = $2",
                                        userId,
                                        order.version()))));
    }
}
