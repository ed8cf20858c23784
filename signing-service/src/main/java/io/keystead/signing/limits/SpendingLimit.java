package io.keystead.signing.limits;

import io.keystead.signing.model.Call;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.math.BigInteger;
import java.util.List;

/**
 * A ledger that bounds what transactions may spend. An amount is reserved before anything is signed for it, and is replaced
 * by the real one when the transaction ends. Each method runs in its caller's database transaction, and does nothing for a
 * transaction that the limit does not apply to.
 */
interface SpendingLimit {
    /** Reserves the calls' amounts and the quoted fee. Fails if there is no room, so that the caller rolls back. */
    Uni<Void> reserve(SqlClient transaction, Spend spend);

    /** Whether what the sender pays for gas counts against this limit. Only then are the next two methods called. */
    boolean boundsGasOf(Transaction txn);

    /** How much more fee could be reserved. It stays true until the database transaction ends. */
    Uni<BigInteger> checkFeeRoom(SqlClient transaction, Transaction txn);

    /** {@code extra} is at most what {@link #checkFeeRoom} answered in the same database transaction. */
    Uni<Void> reserveMoreFee(SqlClient transaction, Transaction txn, BigInteger extra);

    Uni<Void> settle(SqlClient transaction, List<Finished> finished);

    /**
     * A transaction that is being queued.
     *
     * @param approved whether the guardians approved this very transaction, fee included
     */
    record Spend(Transaction txn, List<Call> calls, boolean approved) {}

    record Finished(Transaction txn, BigInteger feeReserved) {}
}
