package io.keystead.signing.approvals;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes approvals. A change of state commits together with its event, and makes the approval due for its handler. */
@Singleton
public class ApprovalStore {
    static final String SELECT = "select *, " + KeyRows.WALLET_COLUMNS + " from approval where ";
    private static final String OPEN = "state in ('PENDING', 'GRANTED')";

    private final Pool database;
    private final Outbox outbox;

    ApprovalStore(Pool database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Runs a database transaction. Those of one owner run one after another, so no vote or limit is counted twice. */
    public <T> Uni<T> serially(KeyIdentity wallet, Function<SqlClient, Uni<T>> work) {
        return serially(wallet.owner().id(), work);
    }

    public <T> Uni<T> serially(UUID ownerId, Function<SqlClient, Uni<T>> work) {
        return database.withTransaction(
                transaction -> Sql.update(transaction, "select pg_advisory_xact_lock($1)", lockOf(ownerId))
                        .chain(() -> work.apply(transaction)));
    }

    static long lockOf(UUID ownerId) {
        return ownerId.getMostSignificantBits();
    }

    public Uni<Optional<Approval>> find(SqlClient client, UUID id) {
        return Sql.first(client, SELECT + "id = $1", ApprovalStore::read, id);
    }

    /** Another owner's request reads as one that does not exist. A session is refused. */
    public Uni<Approval> owned(Principal principal, String approvalId) {
        principal.scope().requireFull();
        return find(database, Inputs.id(approvalId).orElseThrow(ApprovalStore::notFound))
                .map(found -> found.filter(approval -> principal.owns(approval.wallet()))
                        .orElseThrow(ApprovalStore::notFound));
    }

    private static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "approvalId names no such approval")
                .with("field", "approvalId");
    }

    /** The requests, in any state, by which one change was put to the guardians of several wallets. */
    public Uni<List<Approval>> carrying(SqlClient client, UUID ownerId, Record change) {
        return Sql.list(
                client,
                SELECT + "user_id = $1 and payload = $2 order by id",
                ApprovalStore::read,
                ownerId,
                Json.text(change));
    }

    /** An owner's requests in any state, newest first, from after the one with that id. */
    public Uni<List<Approval>> page(UUID ownerId, @Nullable UUID after, int limit) {
        return Sql.list(
                database,
                SELECT + "user_id = $1 and ($2::uuid is null or (created_at, id) < ("
                        + "select created_at, id from approval where id = $2 and user_id = $1))"
                        + " order by created_at desc, id desc limit $3",
                ApprovalStore::read,
                ownerId,
                after,
                limit);
    }

    /** Oldest first. */
    public Uni<List<Approval>> open(SqlClient client, KeyIdentity wallet) {
        return Sql.list(
                client,
                SELECT + "wallet_id = $1 and " + OPEN + " order by created_at",
                ApprovalStore::read,
                wallet.id());
    }

    /** The newest for the same thing that is still open, or was rejected within the given time. */
    Uni<Optional<Approval>> like(SqlClient client, ApprovalRequest request, Duration rejectedWithin) {
        return Sql.first(
                client,
                SELECT + "wallet_id = $1 and subject = $2 and kind = $3 and ((" + OPEN
                        + " and (waits or deadline > now())) or (state = 'REJECTED' and changed_at > $4))"
                        + " order by created_at desc limit 1",
                ApprovalStore::read,
                request.wallet().id(),
                request.subject(),
                request.kind().storedName(),
                Instant.now().minus(rejectedWithin));
    }

    /** Whether an approval of exactly this is waiting to be spent. */
    public Uni<Boolean> isGranted(KeyIdentity wallet, String subject) {
        return Sql.first(
                        database,
                        "select from approval where wallet_id = $1 and subject = $2 and state = 'GRANTED'"
                                + " and deadline > now()",
                        row -> true,
                        wallet.id(),
                        subject)
                .map(Optional::isPresent);
    }

    /** The id of the approval by which exactly this transaction was released. */
    public Uni<Optional<UUID>> released(UUID txnId, KeyIdentity wallet, String subject) {
        return Sql.first(database, """
                        select id from approval
                        where id = $1 and wallet_id = $2 and subject = $3 and kind = 'TRANSACTION' and state = 'USED'
                        union all
                        select id from covered_txn join approval on approval.id = approval_id
                        where txn_id = $1 and wallet_id = $2 and covered_txn.subject = $3 and state = 'USED'""", row -> row.getUUID("id"), txnId, wallet.id(), subject);
    }

    /** Notes that a transaction is one of the payments that a spent approval named. */
    public static Uni<Integer> cover(SqlClient transaction, UUID approvalId, UUID txnId, String subject) {
        return Sql.update(transaction, "insert into covered_txn values ($1, $2, $3)", txnId, approvalId, subject);
    }

    Uni<Void> insert(SqlClient transaction, Approval approval, ApprovalRequest request, Instant dueAt) {
        return Sql.update(
                        transaction,
                        """
                        insert into approval (id, project_id, user_id, wallet_id, wallet, kind, subject, payload, description,
                            state, needed, waits, deadline, due_at, credential_id, exact_kind)
                        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16)""",
                        approval.id(),
                        approval.projectId(),
                        approval.ownerId(),
                        approval.wallet().id(),
                        approval.wallet().address(),
                        approval.kind().storedName(),
                        request.subject(),
                        approval.payload(),
                        Json.text(approval.description()),
                        approval.state().name(),
                        approval.needed(),
                        approval.waits(),
                        approval.deadline(),
                        dueAt,
                        request.principal().credentialId(),
                        approval.kind().name())
                .chain(() -> outbox.append(transaction, ApprovalEvents.changed(approval)));
    }

    /** Spends a granted approval. Answers false if it is no longer granted. */
    public Uni<Boolean> use(SqlClient transaction, Approval granted) {
        return move(transaction, granted.in(ApprovalState.GRANTED), ApprovalState.USED);
    }

    /** Answers false if the stored state is no longer the one that was read. */
    Uni<Boolean> move(SqlClient transaction, Approval approval, ApprovalState next) {
        return announce(
                        transaction,
                        "update approval set state = $3, changed_at = now(), due_at = now() where id = $1 and state = $2",
                        approval.id(),
                        approval.state().name(),
                        next.name())
                .map(moved -> !moved.isEmpty());
    }

    public Uni<List<Approval>> cancelAll(SqlClient transaction, KeyIdentity wallet) {
        return cancel(transaction, "wallet_id = $1", wallet.id());
    }

    /** Whatever is open when the guardians change was put to the old ones. */
    public Uni<List<Approval>> cancelForNewGuardians(SqlClient transaction, KeyIdentity wallet) {
        return cancelAll(transaction, wallet)
                .call(cancelled -> Sql.update(
                        transaction,
                        "update approval set cancelled_by_new_guardians = true where id = any($1)",
                        (Object) cancelled.stream().map(Approval::id).toArray(UUID[]::new)));
    }

    /** A credential acts for all of its user's wallets, so a thief may have asked something of each. */
    public Uni<List<Approval>> cancelAllOfUser(SqlClient transaction, UUID userId) {
        return cancel(transaction, "user_id = $1", userId);
    }

    /** A request that does not name its credential could be any of them, so it is cancelled too. */
    public Uni<List<Approval>> cancelAskedBy(SqlClient transaction, UUID ownerId, List<String> credentialIds) {
        return cancel(
                transaction,
                "user_id = $1 and (credential_id = any($2) or credential_id is null)",
                ownerId,
                credentialIds.toArray(String[]::new));
    }

    public Uni<List<Approval>> cancel(SqlClient transaction, KeyIdentity wallet, ApprovalKind kind, String subject) {
        return cancel(
                transaction, "wallet_id = $1 and kind = $2 and subject = $3", wallet.id(), kind.storedName(), subject);
    }

    public Uni<List<Approval>> cancelCarrying(SqlClient transaction, UUID ownerId, Record change) {
        return cancel(transaction, "user_id = $1 and payload = $2", ownerId, Json.text(change));
    }

    public Uni<List<Approval>> cancel(SqlClient transaction, UUID id) {
        return cancel(transaction, "id = $1", id);
    }

    private Uni<List<Approval>> cancel(SqlClient transaction, String condition, Object... arguments) {
        return announce(
                transaction,
                "update approval set state = 'CANCELLED', changed_at = now(), due_at = now() where " + OPEN + " and "
                        + condition,
                arguments);
    }

    private Uni<List<Approval>> announce(SqlClient transaction, String update, Object... arguments) {
        return Sql.list(transaction, update + " returning *, " + KeyRows.WALLET_COLUMNS, ApprovalStore::read, arguments)
                .call(changed -> outbox.append(
                        transaction,
                        changed.stream().map(ApprovalEvents::changed).toList()));
    }

    static Approval read(Row row) {
        return new Approval(
                row.getUUID("id"),
                KeyRows.walletOf(row),
                ApprovalKind.valueOf(Objects.requireNonNullElse(row.getString("exact_kind"), row.getString("kind"))),
                row.getString("payload"),
                Json.readTrusted(row.getString("description"), ApprovalDescription.class),
                ApprovalState.valueOf(row.getString("state")),
                row.getInteger("needed"),
                row.getBoolean("waits"),
                Sql.instant(row, "deadline"),
                Sql.instant(row, "created_at"));
    }
}
