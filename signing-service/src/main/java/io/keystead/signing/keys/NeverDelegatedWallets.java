package io.keystead.signing.keys;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Knows which wallets were created never to be delegated. That choice cannot change, so it is cached. */
@Singleton
public class NeverDelegatedWallets {
    private static final int MAX_REMEMBERED = 10_000;

    private final Pool database;
    private final Cache<UUID, Boolean> remembered =
            Caffeine.newBuilder().maximumSize(MAX_REMEMBERED).build();

    NeverDelegatedWallets(Pool database) {
        this.database = database;
    }

    public Uni<Boolean> contains(KeyIdentity key) {
        Boolean known = remembered.getIfPresent(key.id());
        if (known != null) {
            return Uni.createFrom().item(known);
        }
        return Sql.first(database, "select 1 from wallet where id = $1 and never_delegate", row -> true, key.id())
                .map(Optional::isPresent)
                .invoke(never -> remembered.put(key.id(), never));
    }
}
