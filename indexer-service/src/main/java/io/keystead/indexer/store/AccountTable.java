package io.keystead.indexer.store;

import io.keystead.indexer.chain.Id;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The addresses that are followed one by one. Each goes through the states new, waiting and done, and waits while its
 * history is read. New blocks are indexed for an address in any state but new. The state backfilling, which earlier
 * releases wrote, counts as waiting.
 */
public final class AccountTable {
    /** An earlier release left a waiting account without its blocks, so such a one starts again. */
    private static final String NEW = "(state = 'new' or (state = 'waiting' and backfill_next is null))";

    private static final String BACKFILLING = "state in ('waiting', 'backfilling') and backfill_next is not null";

    /** Allows for the difference between signing-service's clock and the database's. */
    private static final String CLOCK_MARGIN = "interval '2 s'";

    /** An address that is asked for may be a wallet whose event is on its way, and then needs no long backfill. */
    private static final String PAST_GRACE = "(is_wallet or created_at < now() - interval '3 s')";

    /** An account joins a group that is at most this far ahead, so that newcomers never keep a group from finishing. */
    private static final int GROUP_SPREAD = 1_000;

    private final JdbcSession session;
    private final String network;

    /**
     * An account that is not followed yet.
     *
     * @param createdAt when its key was made or imported, if it is a wallet that says so
     * @param lastBlockBefore the last block that the follower had seen by then, if it still knows
     */
    public record New(
            Id account,
            boolean isWallet,
            @Nullable Instant createdAt,
            @Nullable Long lastBlockBefore,
            boolean imported) {}

    /** Where a backfill begins. {@code nativeFrom} is null if its native transfers are read from where the network's are. */
    public record Start(Id account, long from, @Nullable Long nativeFrom) {}

    /** Accounts whose history is read together, from the block that the one furthest behind needs next. */
    public record Group(Set<Id> accounts, long next, boolean hasWallets) {}

    public enum Pick {
        /** Those that a caller has asked for within the last minute. */
        WANTED("wanted_at > now() - interval '1 minute'"),
        WALLETS("is_wallet"),
        OTHERS("not is_wallet");

        private final String condition;

        Pick(String condition) {
            this.condition = condition;
        }
    }

    private record Member(Id account, long next, boolean isWallet) {}

    AccountTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    public void addWallets(String family) {
        session.update("""
                insert into accounts (network, account, is_wallet)
                select ?, account, true from wallets w
                where family = ? and not exists (select from accounts a where a.network = ? and a.account = w.account)
                on conflict do nothing
                """, network, family, network);
    }

    public Set<Id> followedAmong(Set<Id> accounts) {
        return accounts.isEmpty()
                ? Set.of()
                : new HashSet<>(session.list(
                        "select account from accounts where network = ? and account = any(?) and state <> 'new'",
                        row -> JdbcSession.id(row, "account"),
                        network,
                        JdbcSession.Column.ids(accounts)));
    }

    /** Those that a caller waits for come first. A wallet comes only once its deposits have started. */
    public List<New> newAccounts(int limit) {
        return session.list(
                """
                with picked as (
                    (select account, is_wallet from accounts where %1$s and state <> 'done' and wanted_at is not null
                        order by wanted_at desc limit ?)
                    union (select account, is_wallet from accounts where %1$s limit ?))
                select account, is_wallet, w.created_at, w.imported_at is not null as imported,
                    (select max(block_number) from checkpoints c
                        where c.network = ? and block_number > 0 and seen_at < w.created_at - %2$s) as last_before
                from picked left join lateral (
                    select created_at, imported_at from wallets where family = any(?) and wallets.account = picked.account limit 1) w on true
                """.formatted("network = ? and " + NEW + " and (deposits_started or not is_wallet)", CLOCK_MARGIN),
                row -> new New(
                        JdbcSession.id(row, "account"),
                        row.getBoolean("is_wallet"),
                        Optional.ofNullable(row.getObject("created_at", OffsetDateTime.class))
                                .map(OffsetDateTime::toInstant)
                                .orElse(null),
                        row.getObject("last_before", Long.class),
                        row.getBoolean("imported")),
                network,
                limit,
                network,
                limit,
                network,
                DepositCheckTable.FAMILIES);
    }

    public void markDone(List<Id> accounts) {
        session.update(
                "update accounts set state = 'done' where network = ? and account = any(?)",
                network,
                JdbcSession.Column.ids(accounts));
    }

    /** The follower stores these accounts' transfers from the block after {@code head}. */
    public void startBackfills(List<Start> starts, long head) {
        session.update(
                """
                update accounts a
                set state = 'waiting', followed_from = ?, backfill_from = s.first, backfill_next = s.first, native_from = s.native_from
                from unnest(?, ?, ?) s (account, first, native_from) where a.network = ? and a.account = s.account
                """,
                head + 1,
                JdbcSession.Column.of("bytea", starts, Start::account),
                JdbcSession.Column.of("int8", starts, Start::from),
                JdbcSession.Column.of("int8", starts, Start::nativeFrom),
                network);
    }

    public boolean anyBackfilling() {
        return session.first(
                        "select from accounts where network = ? and " + BACKFILLING + " limit 1", row -> true, network)
                .isPresent();
    }

    /** Accounts that need only this block or later ones. */
    public Optional<Group> backfillingFrom(long block, int limit) {
        return group(members("backfill_next >= ?", block, limit));
    }

    /** Accounts that need earlier blocks than this one: those that are nearest to the end. A wallet that needs a block before {@code walletsFrom} is left out. */
    public Optional<Group> backfillingBefore(long block, long walletsFrom, Pick pick, int limit) {
        String condition = "backfill_next < ? and (not is_wallet or backfill_next >= %d) and %s and %s"
                .formatted(walletsFrom, PAST_GRACE, pick.condition);
        List<Member> members = members(condition, block, limit);
        return group(members.stream()
                .filter(each ->
                        pick == Pick.WALLETS || each.next() >= members.get(0).next() - GROUP_SPREAD)
                .toList());
    }

    public void backfilledThrough(Set<Id> accounts, long block, long head) {
        session.update(
                "update accounts set backfill_next = greatest(backfill_next, ?), state = ? where network = ? and account = any(?) and "
                        + BACKFILLING,
                block + 1,
                block >= head ? "done" : "waiting",
                network,
                JdbcSession.Column.ids(accounts));
    }

    /** Gives up the blocks before this one for the backfills that still need any, and returns how many those are. */
    public int skipTo(long firstKept, boolean walletsToo) {
        return session.update(
                "update accounts set state = 'waiting', backfill_from = ?, backfill_next = ? where network = ? and backfill_next < ? and (? or not is_wallet) and "
                        + BACKFILLING,
                firstKept,
                firstKept,
                network,
                firstKept,
                walletsToo);
    }

    public void startOver() {
        session.update("update accounts set state = 'new' where network = ?", network);
    }

    private List<Member> members(String condition, long block, int limit) {
        return session.list(
                "select account, backfill_next, is_wallet from accounts where network = ? and %s and %s order by backfill_next desc limit ?"
                        .formatted(BACKFILLING, condition),
                row -> new Member(JdbcSession.id(row, "account"), row.getLong(2), row.getBoolean(3)),
                network,
                block,
                limit);
    }

    private static Optional<Group> group(List<Member> members) {
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(new Group(
                        members.stream().map(Member::account).collect(Collectors.toSet()),
                        members.get(members.size() - 1).next(),
                        members.stream().anyMatch(Member::isWallet)));
    }
}
