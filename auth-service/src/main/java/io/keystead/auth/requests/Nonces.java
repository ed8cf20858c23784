package io.keystead.auth.requests;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.GroupCommit;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.Scope;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * Accepts each of a signer's nonces at most once, in any order. Recent nonces are rows; older ones are replaced by
 * the signer's floor, a number at or below which every nonce is refused. The floor only rises.
 */
@Singleton
public class Nonces {
    private final Pool pool;
    private final GroupCommit<SignedNonce, Optional<Spent>> spending;
    private final DistributionSummary batchSizes;

    Nonces(Pool pool, Vertx vertx, Settings settings, MeterRegistry metrics) {
        this.pool = pool;
        this.spending = new GroupCommit<>(vertx, settings.outbound().timeout(), this::spendAll);
        this.batchSizes = metrics.summary("keystead.nonce.batch.size");
    }

    record SignedNonce(String projectId, String credentialId, long nonce) {}

    /** {@code grant} is null for a key that is not signed in. */
    record Spent(
            long signerId,
            boolean accepted,
            long floor,
            @Nullable Grant grant) {}

    record Grant(
            UUID userId,
            Scope scope,
            Instant expiresAt,
            @Nullable String guardianEmail) {}

    /** Registers a key, so that its nonces can be spent. */
    Uni<Integer> register(SignedNonce signedNonce) {
        return Sql.update(
                pool,
                "insert into signers (project_id, credential_id) values ($1, $2) on conflict do nothing",
                signedNonce.projectId(),
                signedNonce.credentialId());
    }

    /** One round trip, shared with concurrent requests. Empty, with nothing stored, for an unknown key. */
    Uni<Optional<Spent>> spend(SignedNonce signedNonce) {
        return spending.submit(signedNonce);
    }

    /**
     * Voids whatever the key signed before this sign-in, even requests that never arrived, and keeps its floor for
     * ever. The signer's row stays locked until the transaction ends.
     */
    public Uni<Void> startAfresh(Mutiny.Session transaction, Signer signer) {
        return transaction
                .createNativeQuery(
                        "update signers set has_signed_in = true, nonce_floor = greatest(nonce_floor, ?1) where id = ?2")
                .setParameter(1, signer.nonce())
                .setParameter(2, signer.id())
                .executeUpdate()
                .replaceWithVoid();
    }

    /** For a key that is granted a session. Returns its signer's id, whose row stays locked until the transaction ends. */
    public Uni<Long> keepForEver(Mutiny.Session transaction, String projectId, String credentialId) {
        return transaction
                .createNativeQuery("""
                with kept as (
                    insert into signers (project_id, credential_id, has_signed_in) values (?1, ?2, true)
                    on conflict (project_id, credential_id) do update set has_signed_in = true returning id)
                select id from kept""", Long.class)
                .setParameter(1, projectId)
                .setParameter(2, credentialId)
                .getSingleResult();
    }

    /** When each key last signed a request: by its highest nonce that is still kept, or else as the last sweep noted. */
    public Uni<Map<Long, Instant>> lastUses(List<Long> signerIds) {
        return Sql.list(pool, """
                        select * from (
                            select id, greatest(last_used_at, (
                                select spent_at from nonces where signer_id = signers.id and nonce > nonce_floor
                                order by nonce desc limit 1)) as used_at
                            from signers where id = any($1)) uses
                        where used_at is not null""", row -> Map.entry(row.getLong("id"), Sql.instant(row, "used_at")), (Object)
                        signerIds.toArray(Long[]::new))
                .map(uses -> uses.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    Uni<List<Optional<Spent>>> spendAll(List<SignedNonce> signedNonces) {
        batchSizes.record(signedNonces.size());
        return Sql.list(
                pool,
                "select * from spend_nonces($1, $2, $3) order by place",
                Nonces::read,
                signedNonces.stream().map(SignedNonce::projectId).toArray(String[]::new),
                signedNonces.stream().map(SignedNonce::credentialId).toArray(String[]::new),
                signedNonces.stream().map(SignedNonce::nonce).toArray(Long[]::new));
    }

    private static Optional<Spent> read(Row row) {
        Long signerId = row.getLong("signer_id");
        if (signerId == null) {
            return Optional.empty();
        }
        UUID userId = row.getUUID("user_id");
        Grant grant = userId == null
                ? null
                : new Grant(
                        userId,
                        new Scope(
                                row.getUUID("scope_wallet_id"),
                                row.getString("scope_network"),
                                row.getUUID("scope_session")),
                        Sql.instant(row, "expires_at"),
                        row.getString("guardian_email"));
        return Optional.of(new Spent(signerId, row.getBoolean("accepted"), row.getLong("nonce_floor"), grant));
    }
}
