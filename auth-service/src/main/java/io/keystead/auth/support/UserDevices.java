package io.keystead.auth.support;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.requests.Nonces;
import io.keystead.platform.database.Sql;
import io.keystead.platform.serverapi.Listing;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists the keys that can act for a user, on all of their wallets. */
@Singleton
class UserDevices {
    private final Pool database;
    private final Nonces nonces;

    UserDevices(Pool database, Nonces nonces) {
        this.database = database;
        this.nonces = nonces;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Device(
            String id,
            String kind,
            @Nullable String name,
            @Nullable UUID walletId,
            long signedInAt,
            long lastUsedAt,
            long expiresAt) {}

    /** Newest first. */
    Uni<Listing<Device>> page(UUID userId, long before, int limit) {
        return Sql.list(
                        database,
                        "select * from credentials where user_id = $1 and id < $2 and expires_at > now() order by id desc limit $3",
                        row -> row,
                        userId,
                        before,
                        limit + 1)
                .chain(rows -> nonces.lastUses(rows.stream()
                                .map(row -> row.getLong("signer_id"))
                                .toList())
                        .map(lastUses ->
                                Listing.of(rows, limit, row -> row.getLong("id"), row -> read(row, lastUses))));
    }

    private static Device read(Row row, Map<Long, Instant> lastUses) {
        Instant since = Sql.instant(row, "created_at");
        UUID walletId = row.getUUID("scope_wallet_id");
        return new Device(
                row.getString("credential_id"),
                walletId == null ? "device" : "session",
                row.getString("device_name"),
                walletId,
                since.toEpochMilli(),
                Math.max(
                        since.toEpochMilli(),
                        lastUses.getOrDefault(row.getLong("signer_id"), since).toEpochMilli()),
                Sql.instant(row, "expires_at").toEpochMilli());
    }
}
