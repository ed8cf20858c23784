package io.keystead.trustlist.wallets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.registry.Registries;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;

/** Wallets' rules in Postgres, with the most used ones in memory until their scope's version says otherwise. */
@Singleton
public class WalletRulesStore {
    private static final int MAX_CACHED_WALLETS = 20_000;

    private final Pool pool;
    private final Cache<Key, CompletableFuture<WalletRules>> cache =
            Caffeine.newBuilder().maximumSize(MAX_CACHED_WALLETS).build();

    private record Key(RegistryScope.Key scope, AccountAddress wallet) {}

    public WalletRulesStore(Pool pool, Registries registries) {
        this.pool = pool;
        registries.listen((scope, wallets) -> {
            if (wallets == null) {
                cache.asMap().keySet().removeIf(key -> key.scope().equals(scope));
            } else {
                wallets.forEach(wallet -> cache.invalidate(new Key(scope, wallet)));
            }
        });
    }

    /** At least as new as the scope's registry that was obtained before this call, which the caller must have done. */
    public Uni<WalletRules> get(RegistryScope scope, AccountAddress wallet) {
        Key key = new Key(scope.key(), wallet);
        CompletableFuture<WalletRules> cached = cache.getIfPresent(key);
        CompletableFuture<WalletRules> rules = cached == null ? load(key) : cached;
        return rules.isDone() && !rules.isCompletedExceptionally()
                ? Uni.createFrom().item(rules.join())
                : Contexts.resumeHere(Uni.createFrom().completionStage(rules.copy()));
    }

    /** The future is cached before its query starts, so an invalidation also drops a reading that is under way. */
    private CompletableFuture<WalletRules> load(Key key) {
        CompletableFuture<WalletRules> mine = new CompletableFuture<>();
        CompletableFuture<WalletRules> other = cache.asMap().putIfAbsent(key, mine);
        if (other != null) {
            return other;
        }
        Registries.withinTimeout(read(pool, key.scope(), key.wallet()))
                .subscribe()
                .with(mine::complete, failure -> {
                    cache.asMap().remove(key, mine);
                    mine.completeExceptionally(failure);
                });
        return mine;
    }

    static Uni<WalletRules> read(SqlClient client, RegistryScope.Key scope, AccountAddress wallet) {
        return Sql.first(
                        client,
                        "select rules::text from wallet_rules where project_id = $1 and network = $2 and wallet = $3",
                        row -> Json.readTrusted(row.getString(0), WalletRules.class),
                        scope.projectId(),
                        scope.network(),
                        wallet.lowerHex())
                .map(rules -> rules.orElse(WalletRules.DEFAULT));
    }

    static Uni<Integer> save(SqlClient transaction, RegistryScope.Key scope, AccountAddress wallet, WalletRules rules) {
        String statement = """
                insert into wallet_rules (project_id, network, wallet, rules, changed_in)
                values ($1, $2, $3, $4::text::jsonb, $5)
                on conflict (project_id, network, wallet)
                do update set rules = excluded.rules, changed_in = excluded.changed_in""";
        return RegistryStore.nextVersion(transaction, scope)
                .chain(version -> Sql.update(
                        transaction,
                        statement,
                        scope.projectId(),
                        scope.network(),
                        wallet.lowerHex(),
                        Json.text(rules),
                        version));
    }
}
