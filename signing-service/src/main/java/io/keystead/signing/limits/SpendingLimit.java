package io.keystead.signing.limits;

import io.keystead.signing.model.Call;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ledger that bounds what transactions may spend. An amount is reserved before anything is signed for it, and is replaced
 * by the real one when the transaction ends. Each method runs in its caller's database transaction, and sends no statement
 * for a transaction that the limit does not apply to.
 */
interface SpendingLimit {
    /** Reserves the calls' amounts and the quoted fee. Fails if there is no room, so that the caller rolls back. */
    Uni<Void> reserve(SqlClient transaction, Spend spend);

    /** One statement, however many transactions there are. */
    Uni<Void> settle(SqlClient transaction, List<Transaction> finished);

    /** Undoes {@link #settle}, even if that passes the limit. */
    Uni<Void> reopen(SqlClient transaction, Settled settled);

    /**
     * A transaction that is being queued.
     *
     * @param approved whether the guardians approved this very transaction, fee included
     * @param claim what it takes of the wallet's allowances, if it is unsafe and not approved
     */
    record Spend(Transaction txn, List<Call> calls, boolean approved, Allowances.@Nullable Claim claim) {}

    /** A transaction as it was when it ended. */
    record Settled(Transaction txn, List<Call> calls, BigInteger feeReserved) {}
}
