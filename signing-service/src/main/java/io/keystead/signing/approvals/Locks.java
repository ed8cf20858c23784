package io.keystead.signing.approvals;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.SharedLookup;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Asks, afresh each time, whether a guardian has locked the wallet. */
@Singleton
public class Locks {
    private final SharedLookup<Guard> guards;

    Locks(Pool database, Vertx vertx, Settings settings) {
        guards = new SharedLookup<>(
                vertx,
                database,
                settings.outbound().timeout(),
                "select wallet_id, guardians, locked from wallet_guard where wallet_id = any($1)",
                Guard::read);
    }

    public Uni<Void> requireUnlocked(UUID walletId) {
        return guards.find(walletId)
                .invoke(guard -> guard.ifPresent(Guard::requireUnlocked))
                .replaceWithVoid();
    }
}
