package io.keystead.signing.approvals;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.guardians.Notice;
import io.keystead.signing.model.Owner;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Queues the mails about a user's lock and new guardians, in the database transaction that makes the change. That change's
 * own event has auth-service fetch them.
 */
@Singleton
public class Notices {
    private static final int REMINDERS_AT_ONCE = 100;

    private final Pool database;
    private final ApprovalStore approvals;
    private final Outbox outbox;

    Notices(Pool database, ApprovalStore approvals, Outbox outbox) {
        this.database = database;
        this.approvals = approvals;
        this.outbox = outbox;
    }

    static Uni<?> locked(SqlClient transaction, Approval approval, String guardian) {
        return approval.wallet().owner() instanceof Owner.User
                ? add(transaction, approval, Notice.Kind.LOCKED, List.of(guardian), List.of())
                : Uni.createFrom().voidItem();
    }

    /** Tells the owner, and each guardian who was not one before. */
    public static Uni<?> guardiansChanged(
            SqlClient transaction, Approval change, List<String> before, List<String> now, List<Approval> cancelled) {
        List<String> summaries =
                cancelled.stream().map(each -> each.description().summary()).toList();
        return add(transaction, change, Notice.Kind.GUARDIANS_CHANGED, now, summaries)
                .chain(() -> Sequence.forEach(
                        now.stream().filter(email -> !before.contains(email)).toList(),
                        email -> add(transaction, change, Notice.Kind.GUARDIAN_NAMED, List.of(email), List.of())));
    }

    static Uni<List<Notice>> unmailed(SqlClient client, UUID approvalId) {
        return Sql.list(
                client,
                "select id, kind, guardians, cancelled from notice where approval_id = $1 order by created_at",
                row -> new Notice(
                        row.getUUID("id"),
                        Notice.Kind.valueOf(row.getString("kind")),
                        List.of(row.getArrayOfStrings("guardians")),
                        List.of(row.getArrayOfStrings("cancelled"))),
                approvalId);
    }

    public Uni<Integer> markMailed(UUID id) {
        return Sql.update(database, "delete from notice where id = $1", id);
    }

    /** The older a notice is, the less often it is tried. After a week it is no longer news. */
    @Scheduled(identity = "Reminding of unmailed notices", every = "10s", concurrentExecution = SKIP)
    Uni<Void> remind() {
        return Sql.update(database, "delete from notice where created_at < now() - interval '7 days'")
                .chain(() -> database.withTransaction(transaction ->
                        claimDue(transaction).chain(due -> Sequence.forEach(due, id -> announce(transaction, id)))));
    }

    private static Uni<List<UUID>> claimDue(SqlClient transaction) {
        return Sql.list(transaction, """
                with due as (
                    update notice set due_at = now() + least(now() - created_at, interval '10 minutes')
                    where id in (select id from notice where due_at <= now() order by due_at limit $1 for update skip locked)
                    returning approval_id)
                select distinct approval_id from due""", row -> row.getUUID("approval_id"), REMINDERS_AT_ONCE);
    }

    private Uni<Void> announce(SqlClient transaction, UUID approvalId) {
        return approvals
                .find(transaction, approvalId)
                .chain(found -> outbox.append(transaction, ApprovalEvents.unannounced(found.orElseThrow())));
    }

    private static Uni<Integer> add(
            SqlClient transaction, Approval cause, Notice.Kind kind, List<String> guardians, List<String> cancelled) {
        return Sql.update(
                transaction,
                """
                insert into notice (id, approval_id, kind, guardians, cancelled, due_at)
                values (gen_random_uuid(), $1, $2, $3, $4, now() + interval '30 s')""",
                cause.id(),
                kind.name(),
                guardians.toArray(String[]::new),
                cancelled.toArray(String[]::new));
    }
}
