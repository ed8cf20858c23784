package io.keystead.signing.audit;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.keystead.evm.Bytes;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Secret;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.gate.AuditEntry;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets the operator read the audit record, oldest first. Without an operator's token the route does not exist. */
@Startup
@Singleton
@Path("/q/audit")
public class AuditResource {
    private final Optional<Secret> token = Environment.optionalSecret("keystead.operator-token");
    private final Pool database;

    AuditResource(Pool database) {
        this.database = database;
    }

    public record Found(
            long id, Instant signedAt, @JsonUnwrapped AuditEntry entry) {}

    /** {@code cursor} is absent on the last page. */
    public record Records(List<Found> records, @Nullable String cursor) {}

    @GET
    public Uni<Records> list(RoutingContext context) {
        requireOperator(context);
        AuditQuery query = AuditQuery.parse(context.queryParams());
        return select(query).map(found -> {
            if (found.size() <= query.limit()) {
                return new Records(found, null);
            }
            Found last = found.get(query.limit() - 1);
            return new Records(
                    found.subList(0, query.limit()), new AuditQuery.Position(last.signedAt(), last.id()).cursor());
        });
    }

    private void requireOperator(RoutingContext context) {
        Secret expected = token.orElseThrow(() -> Failures.ofStatus(404));
        String offered = Objects.toString(context.request().getHeader("Authorization"), "");
        if (!expected.matches(offered.replaceFirst("(?i)^\\s*bearer\\s", "").strip())) {
            throw new ApiException(
                            ErrorCode.UNAUTHORIZED,
                            Reason.AUTH_REQUIRED,
                            "Authorization must be Bearer and the operator's token")
                    .with("field", "Authorization");
        }
    }

    /** Only the filters in use appear in the statement, so that each mix of them has a plan on the right index. */
    private Uni<List<Found>> select(AuditQuery query) {
        Map<String, Object> filters = new LinkedHashMap<>();
        Optional.ofNullable(query.walletId()).ifPresent(id -> filters.put("key_id = ?", id));
        Optional.ofNullable(query.userId()).ifPresent(id -> filters.put("user_id = ?", id));
        Optional.ofNullable(query.credentialId()).ifPresent(id -> filters.put("credential_id = ?", id));
        Optional.ofNullable(query.from()).ifPresent(time -> filters.put("signed_at >= ?", time));
        Optional.ofNullable(query.to()).ifPresent(time -> filters.put("signed_at < ?", time));
        AuditQuery.Position after =
                Objects.requireNonNullElse(query.after(), new AuditQuery.Position(Instant.EPOCH, 0));
        List<Object> arguments = new ArrayList<>(List.of(query.limit() + 1, after.signedAt(), after.id()));
        var statement = new StringBuilder("select * from audit_record where (signed_at, id) > ($2, $3)");
        filters.forEach((condition, value) -> {
            arguments.add(value);
            statement.append(" and ").append(condition.replace("?", "$" + arguments.size()));
        });
        return Sql.list(
                database, statement + " order by signed_at, id limit $1", AuditResource::read, arguments.toArray());
    }

    private static Found read(Row row) {
        return new Found(
                row.getLong("id"),
                Sql.instant(row, "signed_at"),
                new AuditEntry(
                        row.getUUID("key_id"),
                        row.getString("project_id"),
                        row.getUUID("user_id"),
                        row.getString("credential_id"),
                        row.getString("kind"),
                        row.getString("network"),
                        Bytes.of(Sql.bytes(row, "digest")),
                        row.getUUID("txn_id"),
                        row.getBoolean("authorised"),
                        row.getString("explanation"),
                        row.getUUID("approval_id")));
    }
}
