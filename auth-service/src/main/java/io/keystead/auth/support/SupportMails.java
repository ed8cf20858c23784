package io.keystead.auth.support;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.auth.mail.MailMessage;
import io.keystead.auth.mail.MailSender;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.platform.support.SupportedUser;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A queue of the mails about support jobs. They are stored with their job, so an outage of the mail server only delays them. */
@Singleton
class SupportMails {
    private static final int AT_ONCE = 8;

    private final Pool database;
    private final Settings settings;
    private final MailSender sender;
    private final RefusalLinks links;

    SupportMails(Pool database, Settings settings, MailSender sender, RefusalLinks links) {
        this.database = database;
        this.settings = settings;
        this.sender = sender;
        this.links = links;
    }

    private record Queued(
            long id, String projectId, @Nullable UUID changeId, SupportMessages.Kind kind, String address) {}

    /** With a {@code changeId}, that change waits for these mails. */
    static Uni<?> queue(
            SqlClient transaction,
            SupportedUser user,
            @Nullable UUID changeId,
            SupportMessages.Kind kind,
            List<String> addresses) {
        return Sql.update(
                transaction,
                """
                insert into support_mails (project_id, user_id, change_id, kind, address)
                select $1::text, $2::uuid, $3::uuid, $4::text, unnest($5::text[])""",
                user.projectId(),
                user.userId(),
                changeId,
                kind.name(),
                addresses.toArray(String[]::new));
    }

    static Uni<?> drop(SqlClient transaction, AccountChange change) {
        return Sql.update(
                transaction,
                "delete from support_mails where user_id = $1 and change_id = $2",
                change.user().userId(),
                change.id());
    }

    /** The older a mail is, the less often it is tried. */
    @Scheduled(identity = "Mailing about support jobs", every = "2s", concurrentExecution = SKIP)
    Uni<Void> sendDue() {
        return Sequence.repeatWhileTrue(() -> Sql.list(database, """
                        with claimed as (
                            update support_mails
                            set due_at = now() + least(greatest(now() - created_at, interval '30 s'), interval '10 minutes')
                            where id in (select id from support_mails where due_at <= now() order by due_at limit $1 for update skip locked)
                            returning *)
                        select * from claimed order by id""", SupportMails::read, AT_ONCE)
                .call(due -> Sequence.forEach(
                        due,
                        mail -> Sequence.forEach(
                                settings.project(mail.projectId()).stream().toList(), project -> send(project, mail))))
                .map(due -> due.size() == AT_ONCE));
    }

    private Uni<?> send(Project project, Queued mail) {
        return Sql.first(database, "select * from account_changes where id = $1", AccountChange::read, mail.changeId())
                .call(change -> deliver(
                                mail.address(),
                                new SupportMessages(project).of(mail.kind(), change.orElse(null), links::to))
                        .call(outcome -> settle(project, mail, change.orElse(null), outcome)));
    }

    private Uni<MailSender.Outcome> deliver(String address, MailMessage message) {
        return EmailAddress.parse(address)
                .map(to -> sender.send(to, message))
                .orElse(Uni.createFrom().item(MailSender.Outcome.RECIPIENT_REFUSED));
    }

    /** An old address that no longer exists counts as warned, as that is the usual reason to change it. A new one must exist. */
    private Uni<?> settle(Project project, Queued mail, @Nullable AccountChange change, MailSender.Outcome outcome) {
        boolean gone = outcome == MailSender.Outcome.RECIPIENT_REFUSED;
        if (gone && change != null && mail.kind() == SupportMessages.Kind.TELL_NEW_ADDRESS) {
            return database.withTransaction(transaction -> AccountChanges.end(
                    transaction,
                    change,
                    AccountChange.State.FAILED,
                    SupportLog.KEYSTEAD,
                    "The mail server says that the new address does not exist."));
        }
        if (!gone && outcome != MailSender.Outcome.ACCEPTED) {
            return Sql.update(
                    database,
                    "delete from support_mails where id = $1 and change_id is null and created_at < now() - interval '7 days'",
                    mail.id());
        }
        // The period is extended first, so that the change is never without both its mail and its new time.
        return Sql.update(
                        database,
                        """
                        update account_changes set effective_at = greatest(effective_at, ends), due_at = greatest(effective_at, ends)
                        from (select now() + $2::bigint * interval '1 millisecond' as ends) waiting
                        where id = $1 and state = 'PENDING'""",
                        mail.changeId(),
                        project.trustlists().securityPeriod().toMillis())
                .chain(() -> Sql.update(database, "delete from support_mails where id = $1", mail.id()));
    }

    private static Queued read(Row row) {
        return new Queued(
                row.getLong("id"),
                row.getString("project_id"),
                row.getUUID("change_id"),
                SupportMessages.Kind.valueOf(row.getString("kind")),
                row.getString("address"));
    }
}
