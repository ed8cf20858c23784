package io.keystead.signing.limits;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.starknet.Felt;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and writes sessions. A change commits together with its event. */
@Singleton
public class SessionStore {
    /** For each user, and for each of a project's own wallets. */
    private static final int MAX_LIVE = 100;

    private static final String SELECT = "select *, " + KeyRows.WALLET_COLUMNS + " from session where ";
    private static final String LIVE = SELECT + "ended_at is null and expires_at > now() and ";

    private final Outbox outbox;

    SessionStore(Outbox outbox) {
        this.outbox = outbox;
    }

    record Changed(
            @Nullable String projectId,
            UUID userId,
            @Nullable String owner,
            UUID walletId,
            UUID sessionId,
            String credentialId,
            String network,
            Instant expiresAt) {}

    /** The scope of any credential but a session's is refused. */
    public static Uni<Session> of(SqlClient client, Scope scope) {
        return one(client, LIVE + "id = $1", scope.sessionId());
    }

    /** Others wait for the session until the caller's database transaction ends. */
    static Uni<Session> locked(SqlClient transaction, Scope scope) {
        return one(transaction, LIVE + "id = $1 for no key update", scope.sessionId());
    }

    static Uni<Session> lockedEvenIfEnded(SqlClient transaction, Scope scope) {
        return one(transaction, SELECT + "id = $1 for no key update", scope.sessionId());
    }

    public static Uni<Session> ofToken(SqlClient client, Felt hash) {
        return one(client, LIVE + "credential_id = $1 and token_key is not null", hash.padded());
    }

    /** Oldest first. */
    public static Uni<List<Session>> grantedBy(SqlClient client, UUID userId, String credentialId) {
        return Sql.list(
                client,
                LIVE + "user_id = $1 and granted_by = $2 order by position",
                SessionStore::read,
                userId,
                credentialId);
    }

    public static Uni<List<Session>> ofWallet(SqlClient client, KeyIdentity wallet) {
        return Sql.list(
                client,
                LIVE + "user_id = $1 and wallet_id = $2 order by position",
                SessionStore::read,
                wallet.owner().id(),
                wallet.id());
    }

    /** A token that is stored already stays as it is, even if it has ended. Call it within {@code ApprovalStore.serially}. */
    public Uni<Void> insert(SqlClient transaction, Session session, Principal granter) {
        KeyIdentity wallet = session.wallet();
        boolean ofUser = wallet.userId() != null;
        return Sql.list(
                        transaction,
                        "select from session where ended_at is null and expires_at > now() and user_id = $1"
                                + " and ($2 or wallet_id = $3)",
                        row -> true,
                        wallet.owner().id(),
                        ofUser,
                        wallet.id())
                .invoke(live -> {
                    if (live.size() >= MAX_LIVE) {
                        throw ApiException.invalid(
                                        "walletId",
                                        (ofUser ? "belongs to a user with " : "has ") + MAX_LIVE
                                                + " sessions, which is the limit. Revoke one")
                                .withStatus(409);
                    }
                })
                .chain(() -> announce(
                        transaction,
                        "session.granted",
                        """
                        insert into session (id, project_id, user_id, wallet_id, wallet, network, credential_id, token_key, granted_by, app,
                            terms, vouched, expires_at)
                        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13) on conflict do nothing""",
                        session.id(),
                        wallet.projectId(),
                        wallet.owner().id(),
                        wallet.id(),
                        wallet.address(),
                        session.network(),
                        session.credentialId(),
                        session.tokenKey() == null ? null : session.tokenKey().toString(),
                        granter.credentialId(),
                        session.app() == null ? null : Json.text(session.app()),
                        Json.text(session.terms()),
                        session.approved(),
                        session.expiresAt()))
                .replaceWithVoid();
    }

    public Uni<List<Session>> markApproved(SqlClient transaction, UUID id) {
        return announce(
                transaction,
                "session.approved",
                "update session set vouched = true where ended_at is null and id = $1",
                id);
    }

    public Uni<List<Session>> end(SqlClient transaction, UUID id) {
        return endWhere(transaction, "id = $1", id);
    }

    /** The credential's own session, and with {@code andItsGrants} those that it granted. */
    public Uni<List<Session>> end(SqlClient transaction, UUID userId, String credentialId, boolean andItsGrants) {
        return endWhere(
                transaction,
                "user_id = $1 and (credential_id = $2 or ($3 and granted_by = $2))",
                userId,
                credentialId,
                andItsGrants);
    }

    public Uni<List<Session>> endAllOf(SqlClient transaction, KeyIdentity wallet) {
        return endWhere(
                transaction, "user_id = $1 and wallet_id = $2", wallet.owner().id(), wallet.id());
    }

    public Uni<List<Session>> endAllOf(SqlClient transaction, UUID userId) {
        return endWhere(transaction, "user_id = $1", userId);
    }

    private Uni<List<Session>> endWhere(SqlClient transaction, String condition, Object... arguments) {
        return announce(
                transaction,
                "session.ended",
                "update session set ended_at = now() where ended_at is null and expires_at > now() and " + condition,
                arguments);
    }

    private Uni<List<Session>> announce(
            SqlClient transaction, String type, String statement, @Nullable Object... arguments) {
        return Sql.list(
                        transaction,
                        statement + " returning *, " + KeyRows.WALLET_COLUMNS,
                        SessionStore::read,
                        arguments)
                .call(changed -> outbox.append(
                        transaction,
                        changed.stream().map(session -> event(type, session)).toList()));
    }

    private static Event event(String type, Session session) {
        KeyIdentity wallet = session.wallet();
        return new Event(
                "keystead.wallets",
                type,
                wallet.id().toString(),
                new Changed(
                        wallet.projectId(),
                        wallet.owner().id(),
                        wallet.owner().kindInEvents(),
                        wallet.id(),
                        session.id(),
                        session.credentialId(),
                        session.network(),
                        session.expiresAt()));
    }

    private static Uni<Session> one(SqlClient client, String query, @Nullable Object key) {
        return Sql.first(client, query, SessionStore::read, key).map(found -> found.orElseThrow(Session::ended));
    }

    private static Session read(Row row) {
        String tokenKey = row.getString("token_key");
        String app = row.getString("app");
        return new Session(
                row.getUUID("id"),
                row.getLong("position"),
                KeyRows.walletOf(row),
                row.getString("network"),
                row.getString("credential_id"),
                tokenKey == null ? null : Felt.parse(tokenKey),
                app == null ? null : Json.readTrusted(app, Session.App.class),
                Json.readTrusted(row.getString("terms"), SessionTerms.class),
                row.getBoolean("vouched"),
                Sql.instant(row, "expires_at"));
    }
}
