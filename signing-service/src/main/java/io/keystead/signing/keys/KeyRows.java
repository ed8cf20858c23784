package io.keystead.signing.keys;

import io.keystead.platform.config.Family;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.vertx.mutiny.sqlclient.Row;

/** Reads a key's identity from a row that states its owner and its family. */
public final class KeyRows {
    /** Extra columns for a query on a table that has a {@code wallet_id}, as {@link #walletOf} needs them. */
    public static final String WALLET_COLUMNS = "(select owner from wallet w where w.id = wallet_id) as owner,"
            + " (select type from wallet w where w.id = wallet_id) as family";

    private KeyRows() {}

    /** For a row of the view {@code key_identity}. */
    public static KeyIdentity identity(Row row) {
        return read(row, "id", "address");
    }

    /** For a row that belongs to a wallet. */
    public static KeyIdentity walletOf(Row row) {
        return read(row, "wallet_id", "wallet");
    }

    private static KeyIdentity read(Row row, String idColumn, String addressColumn) {
        return new KeyIdentity(
                row.getUUID(idColumn),
                Owner.stored(row.getString("owner"), row.getString("project_id"), row.getUUID("user_id")),
                Family.named(row.getString("family")).orElseThrow(),
                row.getString(addressColumn));
    }
}
