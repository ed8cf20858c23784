package io.keystead.signing.wallets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.SharedLookup;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.starknet.StarknetAddress;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Finds the key behind a wallet id. Every signature passes here, so it skips Hibernate and remembers what it has found. */
@Singleton
public class WalletKeys {
    private static final int MAX_REMEMBERED = 10_000;

    private final Pool database;

    private final SharedLookup<KeyIdentity> wallets;

    /** Whose a wallet is, and its address, never change. Its lock and its key are not here, and are read for each use. */
    private final Cache<UUID, KeyIdentity> remembered =
            Caffeine.newBuilder().maximumSize(MAX_REMEMBERED).build();

    WalletKeys(Pool database, Vertx vertx, Settings settings) {
        this.wallets = new SharedLookup<>(
                vertx,
                database,
                settings.outbound().timeout(),
                "select id, project_id, user_id, type, address from wallet where id = any($1)",
                WalletKeys::read);
        this.database = database;
    }

    /** Another user's wallet is not found, like one that does not exist. */
    public Uni<KeyIdentity> owned(Caller caller, String walletId) {
        return inProject(caller.projectId(), walletId).invoke(key -> {
            if (!caller.userId().equals(key.userId())) {
                throw notFound();
            }
        });
    }

    public Uni<KeyIdentity> owned(Caller caller, String walletId, AnyNetwork network) {
        return owned(caller, walletId).map(key -> requireFamily(key, network.family()));
    }

    public static KeyIdentity requireFamily(KeyIdentity key, Family family) {
        if (!key.livesOn(family)) {
            throw new ApiException(
                            ErrorCode.UNSUPPORTED_WALLET_TYPE,
                            Reason.INVALID_REQUEST,
                            "walletId names a wallet of type " + key.type() + ", and this needs one of type "
                                    + family.wireName())
                    .with("field", "walletId");
        }
        return key;
    }

    public Uni<Optional<KeyIdentity>> at(String projectId, StarknetAddress address) {
        return Sql.first(
                database,
                "select id, user_id from wallet where type = 'starknet' and address = $1 and project_id = $2",
                row -> KeyIdentity.of(row.getUUID("id"), projectId, row.getUUID("user_id"), address.toString()),
                address.toString(),
                projectId);
    }

    public Uni<KeyIdentity> inProject(String projectId, String walletId) {
        UUID id = Inputs.id(walletId).orElseThrow(WalletKeys::notFound);
        return find(id).map(found ->
                found.filter(key -> projectId.equals(key.projectId())).orElseThrow(WalletKeys::notFound));
    }

    private Uni<Optional<KeyIdentity>> find(UUID id) {
        KeyIdentity known = remembered.getIfPresent(id);
        return known == null
                ? wallets.find(id).invoke(found -> found.ifPresent(key -> remembered.put(id, key)))
                : Uni.createFrom().item(Optional.of(known));
    }

    private static KeyIdentity read(Row row) {
        return new KeyIdentity(
                row.getUUID("id"),
                row.getString("project_id"),
                row.getUUID("user_id"),
                row.getString("type"),
                row.getString("address"));
    }

    static ApiException notFound() {
        return new ApiException(ErrorCode.WALLET_NOT_FOUND, Reason.WALLET_NOT_FOUND, "walletId names no such wallet")
                .with("field", "walletId");
    }
}
