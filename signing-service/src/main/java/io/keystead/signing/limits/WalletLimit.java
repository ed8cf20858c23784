package io.keystead.signing.limits;

import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.math.BigInteger;

/** A limit on a wallet's own funds. Several can bound one fee, so a higher fee is checked with all before any reserves it. */
interface WalletLimit extends SpendingLimit {
    /** Whether what the sender pays for gas counts against this limit. Only then are the next two methods called. */
    boolean boundsGasOf(Transaction txn);

    /** How much more fee could be reserved. It stays true until the database transaction ends. */
    Uni<BigInteger> checkFeeRoom(SqlClient transaction, Transaction txn);

    /** {@code extra} is at most what {@link #checkFeeRoom} answered in the same database transaction. */
    Uni<Void> reserveMoreFee(SqlClient transaction, Transaction txn, BigInteger extra);
}
