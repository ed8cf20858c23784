package io.keystead.auth.staff;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.keystead.platform.limits.RequestLimits;
import io.keystead.platform.serverapi.Listing;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The record of all that staff do. A request is written before it runs, and does not run if that fails. No body is kept,
 * and of a query only its ids, so the record holds none of a user's personal data.
 */
@Singleton
public class StaffAudit {
    private static final Logger LOG = Logger.getLogger(StaffAudit.class);
    private static final String SUBJECT = StaffAudit.class.getName();
    private static final Pattern ID = Pattern.compile(StaffAction.ID);

    private static final String INSERT = """
            insert into staff_audit (project_id, staff_id, staff_email, role, action, request, subject_id, client_address)
            values ($1, $2, $3, $4, $5, $6, $7, $8) returning id""";

    private final Pool database;
    private final RequestLimits limits;
    private final Settings settings;
    private final Pruning pruning;

    StaffAudit(Pool database, RequestLimits limits, Settings settings, Pruning pruning) {
        this.database = database;
        this.limits = limits;
        this.settings = settings;
        this.pruning = pruning;
    }

    /** An answer that shows one user or wallet, which the request may have named by something other than its id. */
    public interface Subject {
        UUID id();
    }

    /**
     * One thing that staff did, or tried.
     *
     * @param staffId absent, with the email and the role, for a sign-in by someone who is not staff
     * @param status of the answer, and absent if none was sent
     */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Entry(
            long id,
            long at,
            @Nullable UUID staffId,
            @Nullable String staffEmail,
            @Nullable String role,
            String action,
            @Nullable String request,
            @Nullable UUID subjectId,
            @Nullable Integer status,
            String clientAddress) {
        static Entry of(Row row) {
            return new Entry(
                    row.getLong("id"),
                    Sql.instant(row, "at").toEpochMilli(),
                    row.getUUID("staff_id"),
                    row.getString("staff_email"),
                    row.getString("role"),
                    row.getString("action"),
                    row.getString("request"),
                    row.getUUID("subject_id"),
                    row.getInteger("status"),
                    row.getString("client_address"));
        }
    }

    public static void noteAnswer(RoutingContext context, Record answer) {
        if (answer instanceof Subject subject) {
            context.put(SUBJECT, subject.id());
        }
    }

    /** Writes the entry, and adds the status to it once the answer has been sent. */
    public Uni<Void> record(
            RoutingContext context, Project project, @Nullable Member member, String action, @Nullable String request) {
        return Sql.first(
                        database,
                        INSERT,
                        row -> row.getLong(0),
                        project.id(),
                        member == null ? null : member.id(),
                        member == null ? null : member.email(),
                        member == null ? null : member.role().wireName(),
                        action,
                        request,
                        request == null ? null : firstId(request),
                        limits.clientAddress(context))
                .invoke(id -> context.addHeadersEndHandler(sent -> noteOutcome(context, id.orElseThrow())))
                .replaceWithVoid();
    }

    /** Newest first. */
    public Uni<Listing<Entry>> page(
            String projectId, Optional<String> staffEmail, Optional<UUID> subjectId, long before, int limit) {
        List<Object> arguments = new ArrayList<>(List.of(projectId, before, limit + 1L));
        var where = new StringBuilder("project_id = $1 and id < $2");
        BiConsumer<String, Object> narrow = (column, value) -> {
            arguments.add(value);
            where.append(" and ").append(column).append(" = $").append(arguments.size());
        };
        staffEmail.ifPresent(email -> narrow.accept("staff_email", email));
        subjectId.ifPresent(id -> narrow.accept("subject_id", id));
        String statement = "select * from staff_audit where " + where + " order by id desc limit $3";
        return Sql.list(database, statement, Entry::of, arguments.toArray())
                .map(found -> Listing.of(found, limit, Entry::id, entry -> entry));
    }

    @Scheduled(identity = "Pruning the audit record of staff", every = "1m", concurrentExecution = SKIP)
    public Uni<Void> prune() {
        return pruning.prune(settings.retention().audit(), """
                delete from staff_audit where id = any (array (
                    select id from staff_audit where at < $1 order by at limit $2 for update skip locked))""");
    }

    private void noteOutcome(RoutingContext context, long id) {
        UUID shown = context.get(SUBJECT);
        Sql.update(
                        database,
                        "update staff_audit set status = $2, subject_id = coalesce(subject_id, $3) where id = $1",
                        id,
                        context.response().getStatusCode(),
                        shown)
                .subscribe()
                .with(
                        done -> {},
                        failure -> LOG.warnf(failure, "Staff audit entry %d is left without its outcome", id));
    }

    private static @Nullable UUID firstId(String request) {
        Matcher id = ID.matcher(request);
        return id.find() ? UUID.fromString(id.group()) : null;
    }
}
