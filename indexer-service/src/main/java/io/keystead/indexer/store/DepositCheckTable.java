package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.platform.config.Family;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The queue of wallets' holdings that may have deposits. A wallet whose project is not known yet keeps its place in it. */
public final class DepositCheckTable {
    static final String IDENTIFIED = "project_id is not null and wallet_id is not null and user_id is not null";

    /** Lets a lookup by address use the key of {@code wallets}. No address is of two families. */
    static final JdbcSession.Column FAMILIES =
            JdbcSession.Column.of("text", List.of(Family.values()), Family::wireName);

    /** The earliest time of a block that can hold a deposit to an account, which is 0 unless it was imported. */
    private static final String FIRST_TIME = """
            coalesce((select ceil(extract(epoch from imported_at))::int8 from wallets w
                where w.family = any(?) and w.account = %s limit 1), 0)""";

    /** Each wallet's holdings of tokens that are not verified fall due this many at a time. */
    private static final int UNVERIFIED_PER_TURN = 100;

    private static final int TURN_SECONDS = 10;
    private static final int NEW_WALLETS_PER_STEP = 2_000;

    /** Queues the rows of a table {@code touched}. Its arguments are the network and the verified contracts. */
    private static final String ADD =
            """
            , given as (select ?::text collate "C" as network, ?::bytea[] as verified),
            queued as materialized (
                select account, (select count(*) from deposit_checks c where c.account = t.account and not c.verified) as count
                from (select distinct account from touched) t)
            insert into deposit_checks (network, account, contract, standard, token_id, from_block, amount_before, verified, due_at)
            select given.network, t.account, t.contract, t.standard, t.token_id, t.from_block,
                (select amount from balances b where b.network = given.network and %s and b.block_number < t.from_block
                    and not exists (select from stale_balances s where s.network = given.network and %s)),
                v.verified,
                now() + case when v.verified then 0
                    else (queued.count + row_number() over (partition by t.account, v.verified) - 1) / %d end * interval '%d s'
            from touched t join queued using (account), given,
                lateral (select t.standard = 20 and t.contract = any(given.verified) as verified) v
            on conflict (account, network, contract, standard, token_id) do update
                set from_block = excluded.from_block, amount_before = excluded.amount_before
                where excluded.from_block < deposit_checks.from_block
            """.formatted(Holdings.same("b", "t"), Holdings.same("s", "t"), UNVERIFIED_PER_TURN, TURN_SECONDS);

    private final JdbcSession session;
    private final String network;

    DepositCheckTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** Queues the wallets' side of new transfers. A sender is queued too, to keep the balance that it had before. */
    public void add(List<Transfer> transfers, List<Transfer> unwraps, Set<Id> verified, long depositsFrom) {
        List<Transfer> live = Stream.concat(transfers.stream(), unwraps.stream())
                .filter(each -> each.origin().blockNumber() >= depositsFrom)
                .toList();
        Set<Id> parties = new HashSet<>();
        live.forEach(each -> each.forEachParty(party -> {
            if (!each.isNative() || party.equals(each.recipient())) {
                parties.add(party);
            }
        }));
        Map<Id, Long> firstTimes = firstTimes(parties);
        BiPredicate<Transfer, Id> counts =
                (transfer, party) -> transfer.origin().blockTime() >= firstTimes.getOrDefault(party, Long.MAX_VALUE);
        Map<Holding, Long> firstBlocks = new HashMap<>();
        live.forEach(each -> each.forEachParty(party -> {
            if (counts.test(each, party) && (!each.isNative() || party.equals(each.recipient()))) {
                firstBlocks.merge(each.holdingOf(party), each.origin().blockNumber(), Math::min);
            }
        }));
        queue(firstBlocks, verified);
        addUnwraps(unwraps.stream()
                .filter(each -> each.sender() != null && counts.test(each, each.sender()))
                .toList());
    }

    /** Queues wallets' holdings that changed without a transfer, to keep the balances that they had before. */
    public void addHoldings(List<Holding> holdings, Set<Id> verified, long fromBlock) {
        Map<Id, Long> wallets =
                firstTimes(holdings.stream().map(Holding::account).collect(Collectors.toSet()));
        Map<Holding, Long> firstBlocks = new HashMap<>();
        holdings.stream()
                .filter(holding -> wallets.containsKey(holding.account()))
                .forEach(holding -> firstBlocks.put(holding, fromBlock));
        queue(firstBlocks, verified);
    }

    /** For each of the accounts that gets deposits, the earliest time of a block that can hold one. */
    public Map<Id, Long> firstTimes(Set<Id> accounts) {
        if (accounts.isEmpty()) {
            return Map.of();
        }
        return session
                .list(
                        "select account, %s from accounts a where network = ? and account = any(?) and deposits_started"
                                .formatted(FIRST_TIME.formatted("a.account")),
                        row -> Map.entry(JdbcSession.id(row, "account"), row.getLong(2)),
                        FAMILIES,
                        network,
                        JdbcSession.Column.ids(accounts))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private void queue(Map<Holding, Long> firstBlocks, Set<Id> verified) {
        if (!firstBlocks.isEmpty()) {
            session.update(
                    "with touched as (select * from unnest(?, ?, ?, ?, ?) h (" + Holdings.KEY + ", from_block))" + ADD,
                    Holdings.columns(firstBlocks.keySet()),
                    new JdbcSession.Column("int8", List.copyOf(firstBlocks.values())),
                    network,
                    JdbcSession.Column.ids(verified));
        }
    }

    /**
     * Starts the deposits of some new wallets, with the transfers that were stored before they were known to be wallets.
     * One that was first followed as a stranger's address is followed anew, as a wallet. Returns whether there were any.
     */
    public boolean addForNewWallets(Set<Id> verified, long depositsFrom, Consumer<List<Id>> inSameTransaction) {
        List<Id> wallets = session.list(
                "select account from accounts where network = ? and is_wallet and not deposits_started limit ?",
                row -> JdbcSession.id(row, "account"),
                network,
                NEW_WALLETS_PER_STEP);
        if (wallets.isEmpty()) {
            return false;
        }
        session.transaction(() -> {
            addForStored("recipient = any(?)", JdbcSession.Column.ids(wallets), verified, depositsFrom);
            session.update("""
                    update accounts
                    set deposits_started = true, native_from = null, state = case when native_from is null then state else 'new' end
                    where network = ? and account = any(?)
                    """, network, JdbcSession.Column.ids(wallets));
            inSameTransaction.accept(wallets);
        });
        return true;
    }

    /** Queues every stored transfer to a wallet from a block on. */
    public void addForTransfersFrom(Set<Id> verified, long block) {
        addForStored(
                "exists (select from accounts a where a.network = ? and a.account = recipient and a.deposits_started)",
                network,
                verified,
                block);
    }

    /**
     * Verified tokens come oldest first, and the others in the order of their turns. A check needs every transfer from its
     * block on, and one by range the balance before too, so it may have to wait for its wallet's backfill.
     */
    public List<DepositCheck> due(boolean verified, int limit) {
        return session.list(
                """
                select * from deposit_checks c, lateral (
                    select state = 'done' as backfilled,
                        case state when 'done' then 0 when 'new' then null else coalesce(followed_from, 0) end as stored_from
                    from accounts a where (a.network, a.account) = (c.network, c.account) limit 1) a
                where network = ? and verified = ? and due_at <= now() and from_block >= stored_from and (backfilled or not by_range)
                    and exists (select from wallets w where family = any(?) and w.account = c.account and %s)
                order by %s limit ?
                """.formatted(IDENTIFIED, verified ? "from_block" : "due_at"),
                row -> new DepositCheck(
                        Holdings.read(row),
                        row.getLong("from_block"),
                        JdbcSession.optionalInteger(row, "amount_before"),
                        row.getBoolean("by_range"),
                        row.getLong("stored_from")),
                network,
                verified,
                FAMILIES,
                limit);
    }

    /** The earliest block that a verified token waits to be checked from. */
    public Optional<Long> oldestVerified() {
        return session.first(
                "select from_block from deposit_checks where network = ? and verified order by from_block limit 1",
                row -> row.getLong(1),
                network);
    }

    public void update(List<DepositCheck> checks) {
        session.update(
                """
                update deposit_checks c set from_block = h.from_block, amount_before = h.amount_before, by_range = h.by_range
                from unnest(?, ?, ?, ?, ?, ?, ?) h (%s, from_block, amount_before, by_range)
                where c.network = ? and %s and (c.from_block, c.by_range) <> (h.from_block, h.by_range)
                """.formatted(Holdings.KEY, Holdings.same("c", "h")),
                Holdings.columns(checks, DepositCheck::holding),
                JdbcSession.Column.of("int8", checks, DepositCheck::fromBlock),
                JdbcSession.Column.of("numeric", checks, DepositCheck::amountBefore),
                JdbcSession.Column.of("bool", checks, DepositCheck::byRange),
                network);
    }

    public void postpone(List<Holding> holdings, Duration by) {
        if (!holdings.isEmpty()) {
            session.update(
                    "update deposit_checks c set due_at = now() + ? * interval '1 ms' from %s where c.network = ? and %s"
                            .formatted(Holdings.GIVEN, Holdings.same("c", "h")),
                    by.toMillis(),
                    Holdings.columns(holdings),
                    network);
        }
    }

    public void remove(List<Holding> holdings) {
        session.update("""
                with finished as (delete from deposit_checks c using %s where c.network = ? and %s returning c.*)
                delete from unwraps u using finished f
                where (u.account, u.network, u.contract) = (f.account, f.network, f.contract) and f.standard = 20
                """.formatted(Holdings.GIVEN, Holdings.same("c", "h")), Holdings.columns(holdings), network);
    }

    /**
     * Moves the checks back to a fork. It must run before the orphaned transfers, balances and deposits are undone, since
     * it works out from them what each wallet held at the fork. That stays unknown for a wallet whose backfill has yet to
     * read the orphaned blocks, since its balance counts transfers that were never stored.
     */
    public void undoAfter(long ancestor, Set<Id> verified) {
        session.update(
                """
                with fork as (select ?::text collate "C" as network, ?::int8 as block),
                known as (
                    select b.account, b.contract, b.standard, b.token_id,
                        coalesce(c.from_block, b.block_number + 1) as before_block,
                        case when a.state = 'new' or (a.state <> 'done' and a.followed_from > fork.block + 1) then null
                            when c.from_block is null then b.amount else c.amount_before end as amount
                    from fork join balances b on b.network = fork.network and b.block_number > fork.block
                        join accounts a on (a.network, a.account) = (b.network, b.account) and a.deposits_started
                        left join deposit_checks c on c.network = b.network and %2$s
                    where c.from_block is null or c.from_block > fork.block + 1),
                undone as (
                    select %1$s, block_number, -amount as amount from fork join deposits using (network)
                    where block_number > fork.block and status <> 'reverted'
                    union all
                    select sender, contract, standard, token_id, block_number, amount from fork join transfers using (network)
                    where block_number > fork.block and sender is distinct from recipient)
                insert into deposit_checks (network, %1$s, from_block, amount_before, verified, due_at)
                select fork.network, k.account, k.contract, k.standard, k.token_id, fork.block + 1,
                    case when k.amount is not null
                        then least(greatest(0, k.amount + coalesce(sum(u.amount), 0)), 2::numeric ^ 256) end,
                    k.standard = 20 and k.contract = any(?), now()
                from fork, known k left join undone u on %3$s and u.block_number < k.before_block
                group by fork.network, fork.block, k.account, k.contract, k.standard, k.token_id, k.amount
                on conflict (account, network, contract, standard, token_id) do update set amount_before = excluded.amount_before
                """.formatted(Holdings.KEY, Holdings.same("c", "b"), Holdings.same("u", "k")),
                network,
                ancestor,
                JdbcSession.Column.ids(verified));
        session.update(
                "update deposit_checks set from_block = ? where network = ? and from_block > ?",
                ancestor + 1,
                network,
                ancestor + 1);
        session.update("delete from unwraps where network = ? and block_number > ?", network, ancestor);
    }

    private void addForStored(String condition, Object argument, Set<Id> verified, long fromBlock) {
        session.update(
                """
                with touched as (
                    select recipient as account, contract, standard, token_id, min(block_number) as from_block from transfers
                    where %s and network = ? and block_number >= ? and block_time >= %s group by 1, 2, 3, 4)
                """.formatted(condition, FIRST_TIME.formatted("recipient")) + ADD,
                argument,
                network,
                fromBlock,
                FAMILIES,
                network,
                JdbcSession.Column.ids(verified));
    }

    private void addUnwraps(List<Transfer> unwraps) {
        if (!unwraps.isEmpty()) {
            session.update(
                    "insert into unwraps select ?, * from unnest(?, ?, ?, ?, ?) on conflict do nothing",
                    network,
                    JdbcSession.Column.of("bytea", unwraps, Transfer::sender),
                    JdbcSession.Column.of("bytea", unwraps, Transfer::contract),
                    JdbcSession.Column.of("int8", unwraps, each -> each.origin().blockNumber()),
                    JdbcSession.Column.of("int4", unwraps, each -> each.origin().logIndex()),
                    JdbcSession.Column.of("numeric", unwraps, Transfer::amount));
        }
    }
}
