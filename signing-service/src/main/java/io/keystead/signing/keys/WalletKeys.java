package io.keystead.signing.keys;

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
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.starknet.StarknetAddress;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Finds the key behind a wallet id. Every signature passes here, so it uses plain SQL and a cache. */
@Singleton
public class WalletKeys {
    private static final int MAX_REMEMBERED = 10_000;
    private static final String SELECT = "select id, owner, project_id, user_id, type as family, address from wallet";

    private final Pool database;

    private final SharedLookup<KeyIdentity> wallets;

    /** A wallet's owner and address never change. Its lock and its sealed key are not cached, and are read for each use. */
    private final Cache<UUID, KeyIdentity> remembered =
            Caffeine.newBuilder().maximumSize(MAX_REMEMBERED).build();

    WalletKeys(Pool database, Vertx vertx, Settings settings) {
        this.wallets = new SharedLookup<>(
                vertx, database, settings.outbound().timeout(), SELECT + " where id = any($1)", KeyRows::identity);
        this.database = database;
    }

    /** Another user's wallet is not found, like one that does not exist. */
    public Uni<KeyIdentity> owned(Principal principal, String walletId) {
        return inProject(principal.projectId(), walletId).invoke(key -> {
            if (!principal.owns(key)) {
                throw notFound();
            }
        });
    }

    public Uni<KeyIdentity> owned(Principal principal, String walletId, AnyNetwork network) {
        return owned(principal, walletId).map(key -> requireFamily(key, network.family()));
    }

    public static KeyIdentity requireFamily(KeyIdentity key, Family family) {
        if (key.family() != family) {
            throw new ApiException(
                            ErrorCode.UNSUPPORTED_WALLET_TYPE,
                            Reason.INVALID_REQUEST,
                            "walletId names a wallet of type " + key.family().wireName()
                                    + ", and this needs one of type " + family.wireName())
                    .with("field", "walletId");
        }
        return key;
    }

    public Uni<Optional<KeyIdentity>> at(String projectId, StarknetAddress address) {
        return Sql.first(
                database,
                SELECT + " where type = 'starknet' and address = $1 and project_id = $2",
                KeyRows::identity,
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

    public static ApiException notFound() {
        return new ApiException(ErrorCode.WALLET_NOT_FOUND, Reason.WALLET_NOT_FOUND, "walletId names no such wallet")
                .with("field", "walletId");
    }
}
