package io.keystead.signing.wallets;

import io.keystead.platform.database.Sql;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a project's backend may know of a wallet.
 *
 * @param firstOwner the {@link NewOwner#asked} of the request that created it
 * @param importedAt null unless its key was made elsewhere
 */
public record WalletDetails(
        KeyIdentity key,
        long position,
        Instant createdAt,
        @Nullable String externalId,
        @Nullable String displayName,
        @Nullable UUID quorumId,
        @Nullable String firstOwner,
        boolean neverDelegate,
        @Nullable Instant importedAt) {

    static final String COLUMNS = "*, type as family";

    static WalletDetails read(Row row) {
        return new WalletDetails(
                KeyRows.identity(row),
                row.getLong("position"),
                Sql.instant(row, "created_at"),
                row.getString("external_id"),
                row.getString("display_name"),
                row.getUUID("quorum_id"),
                row.getString("first_owner"),
                Boolean.TRUE.equals(row.getBoolean("never_delegate")),
                row.getValue("imported_at") == null ? null : Sql.instant(row, "imported_at"));
    }
}
