package io.keystead.signing.payouts;

import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Changes the rows that have no transaction yet. Each change names the state that it is from, so only one can win. */
@Singleton
class UnsentRows {
    private final Outbox outbox;

    UnsentRows(Outbox outbox) {
        this.outbox = outbox;
    }

    static Uni<List<PayoutRow>> waiting(SqlClient client, Payout payout, int most) {
        return Sql.list(
                client,
                "select * from payout_row where payout_id = $1 and state = 'WAITING' order by attempts, place limit $2",
                PayoutRow::read,
                payout.id(),
                most);
    }

    /** The held rows that no request to the approvers names yet. */
    static Uni<List<PayoutRow>> unasked(SqlClient client, Payout payout) {
        return Sql.list(
                client,
                "select * from payout_row where payout_id = $1 and state = 'HELD' and approval_id is null order by place",
                PayoutRow::read,
                payout.id());
    }

    /** Call it in the database transaction that queues the payment. Answers false if the row is no longer waiting. */
    static Uni<Boolean> startSending(SqlClient transaction, PayoutRow row, UUID txnId) {
        return Sql.update(
                        transaction,
                        "update payout_row set state = 'SENDING', txn_id = $3"
                                + " where wallet_id = $1 and key = $2 and state = 'WAITING'",
                        row.walletId(),
                        row.order().key(),
                        txnId)
                .map(changed -> changed == 1);
    }

    static Uni<Integer> countAttempt(SqlClient client, PayoutRow row) {
        return Sql.update(
                client,
                "update payout_row set attempts = attempts + 1 where wallet_id = $1 and key = $2 and state = 'WAITING'",
                row.walletId(),
                row.order().key());
    }

    static Uni<Boolean> anyIsHeldFor(SqlClient client, UUID walletId, UUID approvalId) {
        return Sql.first(
                        client,
                        "select from payout_row where wallet_id = $1 and state = 'HELD' and approval_id = $2 limit 1",
                        row -> true,
                        walletId,
                        approvalId)
                .map(Optional::isPresent);
    }

    static Uni<Integer> hold(SqlClient client, PayoutRow row, BigInteger fee) {
        return Sql.update(
                client,
                "update payout_row set state = 'HELD', held_fee = $3"
                        + " where wallet_id = $1 and key = $2 and state = 'WAITING' and approval_id is null",
                row.walletId(),
                row.order().key(),
                fee);
    }

    Uni<List<PayoutRow>> markAsked(SqlClient transaction, Payout payout, List<PayoutRow> rows, UUID approvalId) {
        return announce(
                transaction,
                payout.wallet(),
                "update payout_row set approval_id = $3 where wallet_id = $1 and key = any($2) and state = 'HELD'",
                payout.wallet().id(),
                rows.stream().map(row -> row.order().key()).toArray(String[]::new),
                approvalId);
    }

    static Uni<Integer> release(SqlClient transaction, Payout payout, UUID approvalId) {
        return Sql.update(transaction, """
                with due as (update payout set due_at = clock_timestamp() where id = $1)
                update payout_row set state = 'WAITING' where payout_id = $1 and state = 'HELD' and approval_id = $2""", payout.id(), approvalId);
    }

    Uni<List<PayoutRow>> fail(SqlClient transaction, Payout payout, PayoutRow row, Failure why) {
        return announce(
                transaction,
                payout.wallet(),
                "update payout_row set state = 'FAILED', failure = $3"
                        + " where wallet_id = $1 and key = $2 and state = 'WAITING'",
                row.walletId(),
                row.order().key(),
                Json.text(why));
    }

    /** With no approval given, it fails the held rows that no request names. */
    Uni<List<PayoutRow>> failHeld(SqlClient transaction, Payout payout, @Nullable UUID approvalId, Failure why) {
        return announce(
                transaction,
                payout.wallet(),
                "update payout_row set state = 'FAILED', failure = $3"
                        + " where payout_id = $1 and state = 'HELD' and approval_id is not distinct from $2::uuid",
                payout.id(),
                approvalId,
                Json.text(why));
    }

    /** The payout's own rows that no approver is being asked about. */
    Uni<List<PayoutRow>> failUnasked(SqlClient transaction, Payout payout, Failure why) {
        return announce(transaction, payout.wallet(), """
                update payout_row set state = 'FAILED', failure = $2
                where payout_id = $1 and (state = 'WAITING' or (state = 'HELD' and approval_id is null))""", payout.id(), Json.text(why));
    }

    Uni<List<PayoutRow>> failAllOf(SqlClient transaction, KeyIdentity wallet, Failure why) {
        return announce(
                transaction,
                wallet,
                "update payout_row set state = 'FAILED', failure = $2 where wallet_id = $1 and state in ('WAITING', 'HELD')",
                wallet.id(),
                Json.text(why));
    }

    /** Every row that the payout names, whichever payout would have sent it. */
    Uni<List<PayoutRow>> failAllNamed(SqlClient transaction, Payout payout, Failure why) {
        return announce(transaction, payout.wallet(), """
                update payout_row set state = 'FAILED', failure = $3
                where wallet_id = $1 and key = any ((select keys from payout where id = $2)::text[])
                  and state in ('WAITING', 'HELD')""", payout.wallet().id(), payout.id(), Json.text(why));
    }

    private Uni<List<PayoutRow>> announce(
            SqlClient transaction, KeyIdentity wallet, String update, @Nullable Object... arguments) {
        String projectId = wallet.owner().projectId();
        return Sql.list(transaction, update + " returning *", PayoutRow::read, arguments)
                .call(rows -> outbox.append(
                        transaction,
                        rows.stream()
                                .map(row -> PayoutEvents.changed(projectId, row, row.state() == PayoutRow.State.FAILED))
                                .toList()));
    }
}
