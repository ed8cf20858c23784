package io.keystead.signing.approvals;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.GroupCommit;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.RevokedCredential;
import io.keystead.signing.model.Principal;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;

/**
 * Remembers revoked sign-ins. auth-service refuses their new requests, but one that it had already let through may arrive
 * here after the revocation, and must start nothing that would outlast it.
 */
@Singleton
public class Revocations {
    private final GroupCommit<Principal, Boolean> lookups;
    private final Pruning pruning;

    Revocations(Pool database, Pruning pruning, Vertx vertx, Settings settings) {
        this.lookups = new GroupCommit<>(vertx, settings.outbound().timeout(), asking -> areRevoked(database, asking));
        this.pruning = pruning;
    }

    /** Call it within {@link ApprovalStore#serially}. */
    public static Uni<Void> record(SqlClient transaction, UUID ownerId, List<RevokedCredential> revoked) {
        return Sequence.forEach(
                revoked,
                signIn -> Sql.update(
                        transaction,
                        "insert into revoked_sign_in values ($1, $2, $3) on conflict do nothing",
                        ownerId,
                        signIn.credentialId(),
                        signIn.expiresAt()));
    }

    /**
     * Call it before any other statement of the database transaction, or within {@link ApprovalStore#serially}. A revocation
     * then either fails this check or waits for the commit, and so finds whatever the transaction started.
     */
    public static Uni<Void> requireUnrevoked(SqlClient transaction, Principal principal) {
        return Sql.pipelined(
                Sql.update(
                        transaction,
                        "select pg_advisory_xact_lock_shared($1)",
                        ApprovalStore.lockOf(principal.owner().id())),
                areRevoked(transaction, List.of(principal)).invoke(revoked -> {
                    if (revoked.get(0)) {
                        throw new ApiException(
                                ErrorCode.UNAUTHORIZED,
                                Reason.AUTH_REQUIRED,
                                principal.isServerKey()
                                        ? "This server key was revoked."
                                        : "This credential was revoked. Sign in.");
                    }
                }));
    }

    /** Takes no lock, so it is only for work that a revocation also cancels by itself. */
    public Uni<Boolean> isRevoked(Principal principal) {
        return lookups.submit(principal);
    }

    private static Uni<List<Boolean>> areRevoked(SqlClient client, List<Principal> principals) {
        return Sql.list(
                client,
                """
                select (select true from revoked_sign_in
                        where (user_id, credential_id, expires_at) = (asked.user_id, asked.id, asked.expiry)) is not null
                from unnest((select $1::uuid[]), (select $2::text[]), (select $3::timestamptz[]))
                    with ordinality asked (user_id, id, expiry, place)
                order by place""",
                row -> row.getBoolean(0),
                principals.stream().map(principal -> principal.owner().id()).toArray(UUID[]::new),
                principals.stream().map(Principal::credentialId).toArray(String[]::new),
                principals.stream()
                        .map(Principal::credentialExpiresAt)
                        .map(expiry -> expiry == null ? null : expiry.atOffset(ZoneOffset.UTC))
                        .toArray(OffsetDateTime[]::new));
    }

    /** No request of a credential is still on its way a day after the credential would have expired. */
    @Scheduled(identity = "Pruning revoked sign-ins", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(Duration.ofDays(1), """
                delete from revoked_sign_in where ctid = any (array (
                    select ctid from revoked_sign_in where expires_at < $1 limit $2 for update skip locked))""");
    }
}
