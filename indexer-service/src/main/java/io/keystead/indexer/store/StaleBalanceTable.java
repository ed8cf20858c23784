package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import java.util.List;
import java.util.Set;

/** The queue of balances that wait to be read. A long run of them falls due in turns, so that others get between. */
public final class StaleBalanceTable {
    private static final int PER_TURN = 500;
    private static final int TURN_SECONDS = 5;

    private final JdbcSession session;
    private final String network;

    StaleBalanceTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** Queues balances that a log named, behind those that their account has waiting. */
    public void addLogged(List<Holding> holdings) {
        if (holdings.isEmpty()) {
            return;
        }
        session.update(
                """
                with added as (select * from %s),
                queued as materialized (
                    select account, (select count(*) from stale_balances s where s.account = a.account and logged) as count
                    from (select distinct account from added) a)
                insert into stale_balances (network, %s, logged, due_at)
                select ?, added.*, true, now() + (count + row_number() over (partition by account) - 1) / %d * interval '%d s'
                from added join queued using (account)
                on conflict (account, network, contract, standard, token_id) do update
                    set logged = true, due_at = least(stale_balances.due_at, excluded.due_at)
                """.formatted(Holdings.GIVEN, Holdings.KEY, PER_TURN, TURN_SECONDS),
                Holdings.columns(holdings),
                network);
    }

    /** Queues all holders of fungible tokens, but for balances that were stored at this block. Verified tokens take no turns. */
    public void addHoldersOf(Set<Id> contracts, Set<Id> verified, long block) {
        if (contracts.isEmpty()) {
            return;
        }
        session.update(
                """
                insert into stale_balances (network, %1$s, logged, due_at)
                select network, %1$s, false, now() + case when contract = any(?) then 0
                    else (row_number() over (partition by contract) - 1) / %2$d end * interval '%3$d s'
                from balances where network = ? and contract = any(?) and standard = 20 and amount > 0 and block_number < ?
                on conflict do nothing
                """.formatted(Holdings.KEY, PER_TURN, TURN_SECONDS),
                JdbcSession.Column.ids(verified),
                network,
                JdbcSession.Column.ids(contracts),
                block);
    }

    public List<Holding> due(boolean logged, int limit) {
        return session.list(
                "select * from stale_balances where network = ? and logged = ? and due_at <= now() order by due_at limit ?",
                Holdings::read,
                network,
                logged,
                limit);
    }

    public void moveToTheBack(List<Holding> holdings) {
        session.update(
                "update stale_balances s set due_at = now() from %s where s.network = ? and %s"
                        .formatted(Holdings.GIVEN, Holdings.same("s", "h")),
                Holdings.columns(holdings),
                network);
    }

    public void remove(List<Holding> holdings) {
        session.update(
                "delete from stale_balances s using %s where s.network = ? and %s"
                        .formatted(Holdings.GIVEN, Holdings.same("s", "h")),
                Holdings.columns(holdings),
                network);
    }
}
