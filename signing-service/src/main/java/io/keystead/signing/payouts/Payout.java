package io.keystead.signing.payouts;

import io.keystead.platform.database.Sql;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.UUID;

/**
 * One request to pay many rows.
 *
 * @param sponsor whether the project's budget pays the fees
 */
public record Payout(
        UUID id,
        long position,
        KeyIdentity wallet,
        String network,
        UUID serverKeyId,
        boolean sponsor,
        Instant createdAt) {

    /** Leaves out the keys, which may fill 255 kB. */
    static final String COLUMNS = "id, position, project_id, null::uuid as user_id, wallet_id, wallet, network,"
            + " server_key_id, sponsor, created_at, " + KeyRows.WALLET_COLUMNS;

    /** The server key that asked for it, in whose name each row is signed. */
    Principal principal() {
        return Principal.ofServerKey(wallet.owner().projectId(), serverKeyId);
    }

    static Payout read(Row row) {
        return new Payout(
                row.getUUID("id"),
                row.getLong("position"),
                KeyRows.walletOf(row),
                row.getString("network"),
                row.getUUID("server_key_id"),
                row.getBoolean("sponsor"),
                Sql.instant(row, "created_at"));
    }
}
