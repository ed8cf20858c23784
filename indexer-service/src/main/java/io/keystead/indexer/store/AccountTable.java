package io.keystead.indexer.store;

import io.keystead.indexer.chain.Id;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The addresses that are followed one by one. Each goes through the states new, waiting, backfilling and done. New
 * blocks are indexed for an address in any state but new.
 */
public final class AccountTable {
    private final JdbcSession session;
    private final String network;

    /** Accounts whose history is being read together. */
    public record Group(Set<Id> accounts, long from, long next) {}

    private record Member(Id account, long from, long next) {}

    AccountTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    public void addWallets(String family) {
        session.update("""
                insert into accounts (network, account, is_wallet) select ?, account, true from wallets where family = ?
                on conflict do nothing
                """, network, family);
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

    public boolean allDone() {
        return session.first("select from accounts where network = ? and state <> 'done' limit 1", row -> true, network)
                .isEmpty();
    }

    public List<Id> newAccounts(int limit) {
        return session.list(
                "select account from accounts where network = ? and state = 'new' order by is_wallet desc, created_at limit ?",
                row -> JdbcSession.id(row, "account"),
                network,
                limit);
    }

    public void markFollowed(List<Id> accounts, boolean needBackfill) {
        session.update(
                "update accounts set state = ? where network = ? and account = any(?)",
                needBackfill ? "waiting" : "done",
                network,
                JdbcSession.Column.ids(accounts));
    }

    public Optional<Group> backfilling() {
        List<Member> members = session.list(
                "select account, backfill_from, backfill_next from accounts where network = ? and state = 'backfilling'",
                row -> new Member(JdbcSession.id(row, "account"), row.getLong(2), row.getLong(3)),
                network);
        Set<Id> accounts = members.stream().map(Member::account).collect(Collectors.toSet());
        return members.stream().findFirst().map(any -> new Group(accounts, any.from(), any.next()));
    }

    /** Starts the backfill of a group of waiting accounts: wallets first, and then those that have waited longest. */
    public Optional<Group> startBackfill(long from, int limit) {
        session.update("""
                update accounts set state = 'backfilling', backfill_from = ?, backfill_next = ?
                where network = ? and account in (select account from accounts where network = ? and state = 'waiting'
                    order by is_wallet desc, created_at limit ?)
                """, from, from, network, network, limit);
        return backfilling();
    }

    public void backfilledThrough(long block, boolean done) {
        session.update(
                "update accounts set backfill_next = ?, state = ? where network = ? and state = 'backfilling'",
                block + 1,
                done ? "done" : "backfilling",
                network);
    }

    public void startOver() {
        session.update("update accounts set state = 'new' where network = ?", network);
    }
}
