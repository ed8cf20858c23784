package io.keystead.indexer.wallets;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.indexer.store.Ids;
import io.keystead.indexer.wallets.KnownWallet.Identity;
import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Stores wallets, and gives each an account on every network of its family. The followers take it from there. */
@Singleton
class WalletStore {
    /** One statement cannot change a row twice, so the events about one wallet are merged first, the latest winning. */
    private static final String UPSERT = """
            insert into wallets as stored (family, account, wallet_id, project_id, user_id, owner, external_id, created_at, imported_at)
            select distinct on (family, account) family, account, wallet_id, project_id, user_id, owner, external_id,
                min(created_at) over (partition by family, account), min(imported_at) over (partition by family, account)
            from unnest($1::text[], $2::bytea[], $3::uuid[], $4::text[], $5::uuid[], $6::text[], $7::text[], $8::timestamptz[],
                    $9::timestamptz[])
                with ordinality event (family, account, wallet_id, project_id, user_id, owner, external_id, created_at, imported_at, place)
            order by family, account, wallet_id is null, external_id is null, owner is null, place desc
            on conflict (family, account) do update set
                wallet_id = coalesce(stored.wallet_id, excluded.wallet_id),
                project_id = coalesce(stored.project_id, excluded.project_id),
                user_id = coalesce(stored.user_id, excluded.user_id),
                owner = coalesce(stored.owner, excluded.owner),
                external_id = coalesce(excluded.external_id, stored.external_id),
                created_at = least(stored.created_at, excluded.created_at),
                imported_at = least(stored.imported_at, excluded.imported_at)
            where stored.wallet_id is null or stored.wallet_id = excluded.wallet_id
            """;

    /** A conflict would lock the row, which a follower may be changing, so known accounts are left out beforehand. */
    private static final String FOLLOW = """
            insert into accounts (network, account, is_wallet)
            select distinct network.id, wallet.account, true
            from unnest($1::text[], $2::bytea[]) wallet (family, account)
                join unnest($3::text[], $4::text[]) network (family, id) using (family)
            where (select is_wallet from accounts known where known.network = network.id and known.account = wallet.account)
                is not true
            order by 1, 2
            on conflict (network, account) do update set is_wallet = true
            """;

    private final Pool database;
    private final List<IndexedNetwork> networks;
    private final AtomicLong unidentified = new AtomicLong();

    WalletStore(Pool database, IndexedNetworks networks) {
        this.database = database;
        this.networks = networks.all();
    }

    void start(@Observes StartupEvent startup, MeterRegistry metrics) {
        Gauge.builder("keystead.indexer.unidentified.wallets", unidentified::get)
                .register(metrics);
    }

    @Scheduled(identity = "Counting unidentified wallets", every = "15s", concurrentExecution = SKIP)
    Uni<Void> countUnidentified() {
        return Sql.list(database, "select count(*) from wallets where project_id is null", row -> row.getLong(0))
                .invoke(counts -> unidentified.set(counts.get(0)))
                .replaceWithVoid();
    }

    /** A repeat adds what was missing. It erases nothing, and never gives an address to another wallet. */
    Uni<Void> add(SqlClient transaction, List<KnownWallet> wallets) {
        if (wallets.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        String[] families = wallets.stream().map(KnownWallet::family).toArray(String[]::new);
        Object accounts = Ids.array(wallets.stream().map(KnownWallet::account).toList());
        return Sql.pipelined(
                Sql.update(
                        transaction,
                        UPSERT,
                        families,
                        accounts,
                        identities(wallets, Identity::walletId, UUID[]::new),
                        identities(wallets, Identity::projectId, String[]::new),
                        identities(wallets, Identity::userId, UUID[]::new),
                        identities(wallets, Identity::owner, String[]::new),
                        identities(wallets, Identity::externalId, String[]::new),
                        times(wallets, KnownWallet::createdAt),
                        times(wallets, KnownWallet::importedAt)),
                Sql.update(
                        transaction,
                        FOLLOW,
                        families,
                        accounts,
                        networks.stream()
                                .map(network -> network.followerConfig().family())
                                .toArray(String[]::new),
                        networks.stream().map(IndexedNetwork::id).toArray(String[]::new)));
    }

    private static <T> T[] identities(
            List<KnownWallet> wallets, Function<Identity, @Nullable T> field, IntFunction<T[]> array) {
        return wallets.stream()
                .map(wallet -> wallet.identity() == null ? null : field.apply(wallet.identity()))
                .toArray(array);
    }

    private static OffsetDateTime[] times(List<KnownWallet> wallets, Function<KnownWallet, @Nullable Instant> field) {
        return wallets.stream()
                .map(field)
                .map(time -> time == null ? null : time.atOffset(ZoneOffset.UTC))
                .toArray(OffsetDateTime[]::new);
    }
}
