package io.keystead.indexer.accounts;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Adds addresses to those that are followed, and says how far the index has come for each. */
@Singleton
public class FollowedAccounts {
    private final Pool database;
    private final Settings settings;
    private final Map<String, AddressQuota> quotas = new ConcurrentHashMap<>();

    FollowedAccounts(Pool database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    /**
     * Starts following the address if it is new, and returns its coverage. Rows that are read afterwards reflect at
     * least that block. An address that is not done yet goes ahead of those that nobody is waiting for.
     */
    public Uni<Coverage> follow(IndexedNetwork network, Id account) {
        return status(network, account.bytes())
                .chain(status -> request(network, account, status)
                        .map(pending -> status.coverage(network, pending, keptSince())));
    }

    /** The network's coverage, for no account in particular. */
    public Uni<Coverage> coverage(IndexedNetwork network) {
        return status(network, null).map(status -> status.coverage(network, false, keptSince()));
    }

    private Uni<IndexStatus> status(IndexedNetwork network, byte @Nullable [] account) {
        return Sql.first(database, IndexStatus.QUERY, IndexStatus::read, network.id(), account)
                .map(Optional::orElseThrow);
    }

    private @Nullable Instant keptSince() {
        Duration retention = settings.retention().history();
        return retention == null ? null : Instant.now().minus(retention).truncatedTo(ChronoUnit.SECONDS);
    }

    /** Returns whether the follower has work left to do for the address. */
    private Uni<Boolean> request(IndexedNetwork network, Id account, IndexStatus status) {
        if (!status.awaitsAccount(network)) {
            return Uni.createFrom().item(false);
        }
        IndexStatus.Account known = status.account();
        if (known == null) {
            return quota(network).take().chain(room -> room ? add(network, account) : whenFull(network));
        }
        return known.justWanted() ? Uni.createFrom().item(true) : markWanted(network, account);
    }

    /** A row that the follower has locked is being worked on, so the request does not wait for it. */
    private Uni<Boolean> markWanted(IndexedNetwork network, Id account) {
        return Sql.update(database, """
                        update accounts set wanted_at = now() where network = $1 and account = (
                            select account from accounts where network = $1 and account = $2 and state <> 'done'
                                and (wanted_at is null or wanted_at <= now() - interval '2 s')
                            for update skip locked)
                        """, network.id(), account.bytes()).replaceWith(true);
    }

    private Uni<Boolean> add(IndexedNetwork network, Id account) {
        return Sql.update(database, """
                        insert into accounts (network, account, is_wallet, wanted_at) values ($1, $2, false, now())
                        on conflict do nothing
                        """, network.id(), account.bytes()).replaceWith(true);
    }

    private AddressQuota quota(IndexedNetwork network) {
        return quotas.computeIfAbsent(
                network.id(),
                id -> new AddressQuota(network.settings().maxAskedAddresses(), () -> countAsked(id), System::nanoTime));
    }

    private Uni<Long> countAsked(String network) {
        return Sql.first(
                        database,
                        "select count(*) from accounts where network = $1 and not is_wallet",
                        row -> row.getLong(0),
                        network)
                .map(Optional::orElseThrow);
    }

    /** Refuses an address that cannot be followed, since an empty list would wrongly say that it holds nothing. */
    private static Uni<Boolean> whenFull(IndexedNetwork network) {
        if (network.followerConfig().followsAll()) {
            return Uni.createFrom().item(false);
        }
        throw new ApiException(
                ErrorCode.USAGE_LIMIT_EXCEEDED,
                Reason.INVALID_CONFIG,
                "The address is not a Keystead wallet, and %s already follows its limit of %d other addresses (indexer.maxAskedAddresses)"
                        .formatted(network.name(), network.settings().maxAskedAddresses()));
    }
}
