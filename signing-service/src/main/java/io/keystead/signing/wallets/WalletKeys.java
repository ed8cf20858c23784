package io.keystead.signing.wallets;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.keys.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Finds the key behind a wallet id. Every signature passes here, so it asks Postgres directly. */
@Singleton
public class WalletKeys {
    private final Pool database;

    WalletKeys(Pool database) {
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

    public Uni<KeyIdentity> inProject(String projectId, String walletId) {
        UUID id = Inputs.id(walletId).orElseThrow(WalletKeys::notFound);
        return Sql.first(
                        database,
                        "select user_id, type, address from wallet where id = $1 and project_id = $2",
                        row -> new KeyIdentity(
                                id, projectId, row.getUUID("user_id"), row.getString("type"), row.getString("address")),
                        id,
                        projectId)
                .map(found -> found.orElseThrow(WalletKeys::notFound));
    }

    static ApiException notFound() {
        return new ApiException(ErrorCode.WALLET_NOT_FOUND, Reason.WALLET_NOT_FOUND, "walletId names no such wallet")
                .with("field", "walletId");
    }
}
