package io.keystead.indexer.accounts;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds addresses to those that are followed, and says how far the index has come for each. */
@Singleton
public class FollowedAccounts {
    private final Pool database;

    private record AccountStatus(Coverage network, @Nullable String state) {}

    FollowedAccounts(Pool database) {
        this.database = database;
    }

    /**
     * Starts following the address if it is new, and returns its coverage. Rows that are read afterwards reflect at
     * least that block.
     */
    public Uni<Coverage> follow(IndexedNetwork network, Id account) {
        return status(network, account.bytes()).chain(status -> {
            Coverage index = status.network();
            if (!network.followerConfig().tracksAccounts() || "done".equals(status.state())) {
                return Uni.createFrom().item(index);
            }
            Coverage partial = new Coverage(index.blockNumber(), index.blockHash(), index.headBlockNumber(), true);
            return status.state() != null
                    ? Uni.createFrom().item(partial)
                    : add(network, account).map(added -> added ? partial : whenFull(network, index));
        });
    }

    public Uni<Coverage> coverage(IndexedNetwork network) {
        return status(network, null).map(AccountStatus::network);
    }

    /**
     * Follows a wallet on the networks that follow accounts one by one. It is idempotent. The wallet is also stored by
     * itself, for networks that are added or reconfigured later.
     */
    Uni<Void> addWallet(String family, Id account, List<IndexedNetwork> networks) {
        String[] ids = networks.stream()
                .filter(network -> network.followerConfig().tracksAccounts())
                .map(IndexedNetwork::id)
                .toArray(String[]::new);
        return Sql.update(database, """
                        with remembered as (insert into wallets values ($1, $2) on conflict do nothing)
                        insert into accounts (network, account, is_wallet) select unnest($3::text[]), $2, true
                        on conflict (network, account) do update set is_wallet = true
                        """, family, account.bytes(), ids).replaceWithVoid();
    }

    private Uni<AccountStatus> status(IndexedNetwork network, byte @Nullable [] account) {
        return Sql.first(
                        database,
                        """
                        select block_number, block_hash, head_number, follows_all,
                            (select state from accounts where network = $1 and account = $2)
                        from (select) one left join cursors on network = $1
                        """,
                        row -> new AccountStatus(coverage(network, row), row.getString("state")),
                        network.id(),
                        account)
                .map(Optional::orElseThrow);
    }

    private static Coverage coverage(IndexedNetwork network, Row row) {
        Long head = row.getLong("head_number");
        if (Ids.readOptional(row, "block_hash") == null) {
            return new Coverage(null, null, head, true);
        }
        long block = row.getLong("block_number");
        boolean settingsChanged =
                row.getBoolean("follows_all") != network.followerConfig().followsAll();
        return new Coverage(block, Ids.read(row, "block_hash"), head, block < head || settingsChanged);
    }

    /** Returns false if {@code maxAskedAddresses} is reached. Concurrent requests may exceed that limit by a few. */
    private Uni<Boolean> add(IndexedNetwork network, Id account) {
        return Sql.update(
                        database,
                        """
                        insert into accounts (network, account, is_wallet) select $1, $2, false
                        where (select count(*) from accounts where network = $1 and not is_wallet) < $3
                        on conflict (network, account) do update set is_wallet = accounts.is_wallet
                        """,
                        network.id(),
                        account.bytes(),
                        network.settings().maxAskedAddresses())
                .map(rows -> rows > 0);
    }

    /** Refuses an address that cannot be followed, since an empty list would wrongly say that it holds nothing. */
    private static Coverage whenFull(IndexedNetwork network, Coverage index) {
        if (network.followerConfig().followsAll()) {
            return index;
        }
        throw new ApiException(
                ErrorCode.USAGE_LIMIT_EXCEEDED,
                Reason.INVALID_CONFIG,
                "The address is not a Keystead wallet, and %s already follows its limit of %d other addresses (indexer.maxAskedAddresses)"
                        .formatted(network.name(), network.settings().maxAskedAddresses()));
    }
}
