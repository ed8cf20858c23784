package io.keystead.indexer.accounts;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far a network and one account have been read, as of one moment.
 *
 * @param cursor null until the first block is indexed
 * @param account null if the address is not followed by itself
 * @param balancesWaiting whether logs have named balances of the account that are not read yet
 */
record IndexStatus(
        @Nullable Long head,
        @Nullable Cursor cursor,
        @Nullable Account account,
        boolean balancesWaiting) {
    /** Takes the network and the account, which may be null, and always gives one row. */
    static final String QUERY = """
            select block_number, block_hash, head_number, follows_all, first_block, history_from,
                native_source, cursors.native_from, internal_from,
                state, backfill_from, accounts.native_from as account_native_from,
                coalesce(wanted_at > now() - interval '2 s', false) as just_wanted,
                exists (select from stale_balances where account = $2 and network = $1 and logged) as balances_waiting
            from (select) one
                left join cursors on cursors.network = $1
                left join accounts on accounts.network = $1 and account = $2
            """;

    record Cursor(
            long block,
            Id hash,
            boolean followsAll,
            long firstBlock,
            long historyFrom,
            Coverage.NativeTransfers nativeTransfers) {}

    /** {@code justWanted} says that a caller's interest was recorded too recently to be worth another write. */
    record Account(
            boolean done,
            boolean justWanted,
            @Nullable Long backfillFrom,
            @Nullable Long nativeFrom) {}

    static IndexStatus read(Row row) {
        Id hash = Ids.readOptional(row, "block_hash");
        String state = row.getString("state");
        return new IndexStatus(
                row.getLong("head_number"),
                hash == null
                        ? null
                        : new Cursor(
                                row.getLong("block_number"),
                                hash,
                                row.getBoolean("follows_all"),
                                row.getLong("first_block"),
                                row.getLong("history_from"),
                                new Coverage.NativeTransfers(
                                        Objects.requireNonNullElse(row.getString("native_source"), "off"),
                                        row.getLong("native_from"),
                                        row.getLong("internal_from"))),
                state == null
                        ? null
                        : new Account(
                                state.equals("done"),
                                row.getBoolean("just_wanted"),
                                row.getLong("backfill_from"),
                                row.getLong("account_native_from")),
                row.getBoolean("balances_waiting"));
    }

    /** Following every address finds every holding only if no block was left out, by a setting or by a pruned node. */
    boolean awaitsAccount(IndexedNetwork network) {
        boolean tracked = network.followerConfig().tracksAccounts() || (cursor != null && cursor.historyFrom() > 0);
        return tracked && (account == null || !account.done());
    }

    Coverage coverage(IndexedNetwork network, boolean accountPending, @Nullable Instant keptSince) {
        if (cursor == null) {
            return new Coverage(null, null, head, true, null, keptSince, null);
        }
        boolean behind = head != null && cursor.block() < head;
        boolean settingsChanged =
                cursor.followsAll() != network.followerConfig().followsAll();
        Long historyFrom = historyFrom(cursor);
        return new Coverage(
                cursor.block(),
                cursor.hash(),
                head,
                behind || settingsChanged || accountPending || balancesWaiting,
                historyFrom,
                keptSince,
                network.isStarknet()
                        // STRK is a token, so its events cover every transfer.
                        ? new Coverage.NativeTransfers("logs", historyFrom, historyFrom)
                        : nativeTransfers(cursor.nativeTransfers(), historyFrom));
    }

    private @Nullable Long historyFrom(Cursor at) {
        if (at.followsAll()) {
            return Math.max(at.firstBlock(), at.historyFrom());
        }
        return account != null && account.done() ? later(account.backfillFrom(), at.historyFrom()) : null;
    }

    private Coverage.NativeTransfers nativeTransfers(Coverage.NativeTransfers network, @Nullable Long historyFrom) {
        Long ownStart = account == null ? null : account.nativeFrom();
        Long start = ownStart == null ? historyFrom : later(historyFrom, ownStart);
        Long outer = network.source().equals("off") ? null : later(start, network.fromBlock());
        Long inner = network.source().equals("transactions") ? null : later(outer, network.internalFromBlock());
        return new Coverage.NativeTransfers(network.source(), outer, inner);
    }

    /** Null means that nothing is covered, so it wins. */
    private static @Nullable Long later(@Nullable Long one, @Nullable Long other) {
        return one == null || other == null ? null : Long.valueOf(Math.max(one, other));
    }
}
