package io.keystead.signing.approvals;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.SharedLookup;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Checks whether a wallet is locked. Nothing is cached, so a lock holds from the moment that it commits. */
@Singleton
public class Locks {
    private final SharedLookup<WalletGuard> guards;

    Locks(Pool database, Vertx vertx, Settings settings) {
        guards = new SharedLookup<>(
                vertx,
                database,
                settings.outbound().timeout(),
                WalletGuard.SELECT + " where wallet_id = any($1)",
                WalletGuard::read);
    }

    public Uni<Void> requireUnlocked(UUID walletId) {
        return guards.find(walletId)
                .invoke(guard -> guard.ifPresent(WalletGuard::requireUnlocked))
                .replaceWithVoid();
    }
}
