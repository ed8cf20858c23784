package io.keystead.signing.sending;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.Acceptance;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.OwnerRequests;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Reads and writes transactions. A write and its event commit together. */
@Singleton
public class TransactionStore {
    public static final String SELECT = "select *, " + KeyRows.WALLET_COLUMNS + " from txn where ";

    private final Outbox outbox;

    TransactionStore(Outbox outbox) {
        this.outbox = outbox;
    }

    /** A transaction as it was read, and as it is to be stored. */
    public record Change(Transaction before, Transaction after) {}

    public Uni<Integer> insert(SqlClient client, Transaction txn) {
        Event event = TransactionEvents.of(txn);
        return Sql.update(
                client,
                """
                with event as (insert into outbox (topic, key, payload) values ($13, $14, $15))
                insert into txn (id, project_id, user_id, caller, wallet_id, wallet, sender, network, payload, quote,
                    expires_at, state, progress, of_project)
                values ($1, $2, $3, $4, $5, $6, $6, $7, $8, $9, $10, $11, $12, nullif($16, false))""",
                txn.id(),
                txn.preparedBy().projectId(),
                txn.preparedBy().owner().id(),
                Json.text(txn.preparedBy()),
                txn.walletId(),
                txn.wallet(),
                txn.network(),
                txn.payload(),
                Json.text(txn.quote()),
                txn.expiresAt(),
                txn.state().name(),
                Json.text(txn.progress()),
                event.topic(),
                event.key(),
                outbox.payload(event),
                txn.preparedBy().isServerKey());
    }

    /** Another owner's transaction is not found, like one that does not exist. A session sees only its own. */
    public Uni<Transaction> owned(SqlClient client, Principal principal, String txnId) {
        return Sql.first(
                        client,
                        SELECT + "id = $1 and project_id = $2 and user_id = $3",
                        TransactionStore::read,
                        Inputs.id(txnId).orElseThrow(TransactionStore::notFound),
                        principal.projectId(),
                        principal.owner().id())
                .map(found -> found.filter(txn -> principal.scope().isFull()
                                || principal.scope().equals(txn.preparedBy().scope()))
                        .orElseThrow(TransactionStore::notFound));
    }

    /** For a caller whose only right is to know the id. The project's own wallets' transactions are not found. */
    public Uni<Transaction> ofAnyUser(SqlClient client, String projectId, String txnId) {
        return Sql.first(
                        client,
                        SELECT + "id = $1 and project_id = $2",
                        TransactionStore::read,
                        Inputs.id(txnId).orElseThrow(TransactionStore::notFound),
                        projectId)
                .map(found -> found.filter(txn -> txn.key().owner() instanceof Owner.User)
                        .orElseThrow(TransactionStore::notFound));
    }

    public Uni<Transaction> get(SqlClient client, UUID id) {
        return Sql.first(client, SELECT + "id = $1", TransactionStore::read, id).map(Optional::orElseThrow);
    }

    /** For a transaction that no queue has yet. Answers false if it has left the state {@code from}. */
    public Uni<Boolean> accept(SqlClient client, TransactionState from, Transaction txn) {
        Event event = TransactionEvents.of(txn);
        return Sql.update(
                        client,
                        """
                        with accepted as (
                            update txn set state = $2, progress = $3, acceptance = $4, quote = $9,
                                queued_at = clock_timestamp(), changed_at = now()
                            where id = $1 and state = $8 returning id)
                        insert into outbox (topic, key, payload) select $5, $6, $7 from accepted""",
                        txn.id(),
                        txn.state().name(),
                        Json.text(txn.progress()),
                        txn.acceptance() == null ? null : Json.text(txn.accepted()),
                        event.topic(),
                        event.key(),
                        outbox.payload(event),
                        from.name(),
                        Json.text(txn.quote()))
                .map(rows -> rows == 1);
    }

    public Uni<Long> countUnfinished(SqlClient client, Transaction sibling) {
        return Sql.list(client, """
                        select count(*) from txn
                        where wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT', 'INCLUDED')""", row -> row.getLong(0), sibling.walletId(), sibling.network())
                .map(counts -> counts.get(0));
    }

    /** The caller holds the lock that makes these transactions its own to write. */
    public Uni<Void> update(SqlClient transaction, List<Change> changes) {
        if (changes.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        List<Transaction> rows = changes.stream().map(Change::after).toList();
        List<Event> events = changes.stream().flatMap(TransactionEvents::of).toList();
        return Sql.update(
                        transaction,
                        """
                        with events as (
                            insert into outbox (topic, key, payload)
                            select * from unnest((select $6::text[]), (select $7::text[]), (select $8::text[])))
                        update txn set state = next.state, sender = next.sender, progress = next.progress, changed_at = now(),
                                       unpaid_at = case when next.unpaid then coalesce(unpaid_at, now()) end
                        from unnest((select $1::uuid[]), (select $2::text[]), (select $3::text[]),
                                    (select $4::text[]), (select $5::boolean[]))
                            as next (id, state, sender, progress, unpaid)
                        where txn.id = any((select $1)::uuid[]) and txn.id = next.id""",
                        rows.stream().map(Transaction::id).toArray(UUID[]::new),
                        rows.stream().map(txn -> txn.state().name()).toArray(String[]::new),
                        rows.stream().map(txn -> txn.progress().sender()).toArray(String[]::new),
                        rows.stream().map(txn -> Json.text(txn.progress())).toArray(String[]::new),
                        rows.stream().map(Transaction::leftItsFeeUnpaid).toArray(Boolean[]::new),
                        events.stream().map(Event::topic).toArray(String[]::new),
                        events.stream().map(Event::key).toArray(String[]::new),
                        events.stream().map(outbox::payload).toArray(String[]::new))
                .replaceWithVoid();
    }

    /** Does nothing for a transaction that is in a block or has ended. Its queue is not woken. */
    public static Uni<Integer> requestCancel(SqlClient client, UUID id) {
        return Sql.update(
                client,
                "update txn set cancel_requested = true where id = $1 and state in ('QUEUED', 'SENT', 'EXPIRED')",
                id);
    }

    public static Uni<Integer> requestSpeedUp(SqlClient client, UUID id, int most) {
        return Sql.update(client, """
                update txn set speed_ups_requested = speed_ups_requested + 1
                where id = $1 and state = 'SENT' and speed_ups_requested < $2""", id, most);
    }

    public static Transaction read(Row row) {
        String acceptance = row.getString("acceptance");
        return new Transaction(
                row.getUUID("id"),
                Json.readTrusted(row.getString("caller"), Principal.class),
                KeyRows.walletOf(row),
                row.getString("network"),
                row.getString("payload"),
                Json.readTrusted(row.getString("quote"), Quote.class),
                Sql.instant(row, "expires_at"),
                acceptance == null ? null : Json.readTrusted(acceptance, Acceptance.class),
                Json.readTrusted(row.getString("progress"), Progress.class),
                new OwnerRequests(
                        row.getBoolean("cancel_requested"),
                        row.getInteger("speed_ups_requested"),
                        row.getLong("asked_nonce")));
    }

    private static ApiException notFound() {
        return new ApiException(ErrorCode.TRANSACTION_NOT_FOUND, Reason.TX_NOT_FOUND, "txnId names no such transaction")
                .with("field", "txnId");
    }
}
