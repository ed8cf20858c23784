package io.keystead.signing.payouts;

import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.vertx.mutiny.sqlclient.Row;
import java.math.BigInteger;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One payment of a payout, and what has become of it.
 *
 * @param payoutId of the first payout that named its key, which is the one that sends it
 * @param heldFee what the wallet would have paid in fees when the row was held
 */
public record PayoutRow(
        UUID walletId,
        UUID payoutId,
        String network,
        Order order,
        State state,
        @Nullable BigInteger heldFee,
        @Nullable UUID approvalId,
        @Nullable UUID txnId,
        @Nullable String txnHash,
        @Nullable Failure failure) {

    /** What the caller asked for. {@code token} is {@link Call#NATIVE_TOKEN}, or an address in lower case. */
    public record Order(String key, String recipient, String token, BigInteger amount) {}

    /** Where a row stands. */
    public enum State {
        WAITING,
        /** Beyond the wallet's lists and allowances, and waiting for the approvers. */
        HELD,
        SENDING,
        PAID,
        FAILED,
        /** It had not been paid when a backup was taken, and the database was restored from that backup. */
        UNKNOWN;

        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static PayoutRow read(Row row) {
        String failure = row.getString("failure");
        return new PayoutRow(
                row.getUUID("wallet_id"),
                row.getUUID("payout_id"),
                row.getString("network"),
                new Order(
                        row.getString("key"),
                        row.getString("recipient"),
                        row.getString("token"),
                        Sql.integer(row, "amount")),
                State.valueOf(row.getString("state")),
                row.getValue("held_fee") == null ? null : Sql.integer(row, "held_fee"),
                row.getUUID("approval_id"),
                row.getUUID("txn_id"),
                row.getString("txn_hash"),
                failure == null ? null : Json.readTrusted(failure, Failure.class));
    }
}
