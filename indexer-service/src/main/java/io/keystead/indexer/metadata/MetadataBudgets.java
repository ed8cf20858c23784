package io.keystead.indexer.metadata;

import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Admits followers' requests to the queues, within an hourly budget for each wallet, and for each contract that
 * announces changes. What exceeds a budget is postponed to a later hour. Configured tokens' details cost nothing.
 */
@Singleton
class MetadataBudgets {
    static final int CONTRACTS_PER_HOUR = 100;
    static final int ITEMS_PER_HOUR = 200;
    static final int CHANGED_ITEMS_PER_HOUR = 500;
    /** Of a contract's details, and separately of its whole collection. */
    static final int CHANGES_PER_HOUR = 10;

    private static final int BATCH_SIZE = 2_000;

    /** A request is dropped, at no cost, if its subject is in a queue or has been read since it was made. */
    private static final String ADMIT = """
            with due as (
                select ctid as place, *, kind || case when changed then ' changed' else '' end as budget,
                    kind = 'contract' and not changed and contract = any($2) as free,
                    case when kind = 'item' then case when changed then $7::int else $6::int end
                         when changed then $5::int else $4::int end as allowed
                from metadata_requests where network = $1 and due_at <= now() order by due_at limit $3),
            ranked as (
                select due.*, coalesce(b.resets_at, now() + interval '1 hour') as resets_at,
                    case when free then 0 else coalesce(b.used, 0) + row_number() over (
                        partition by due.account, budget, free order by queued_at desc, contract, token_id) end as turn
                from due left join metadata_budgets b
                    on (b.network, b.account, b.kind) = ($1, due.account, budget) and b.resets_at > now()
                where changed or case due.kind
                    when 'contract' then
                        not exists (select from contract_queue q where q.network = $1 and q.contract = due.contract)
                        and not exists (select from contracts c where c.network = $1 and c.contract = due.contract
                                        and c.updated_at > due.queued_at)
                    else not exists (
                        select from nft_metadata n where (n.network, n.contract, n.token_id) = ($1, due.contract, due.token_id)
                        and (n.due_at is not null or n.updated_at > due.queued_at)) end),
            admitted as (
                select *, turn + case when changed then $6::int else 0 end as queue_turn from ranked where turn <= allowed),
            postponed as (
                update metadata_requests r
                set postponed = true, due_at = resets_at + (turn - allowed - 1) / allowed * interval '1 hour'
                from ranked where r.ctid = place and turn > allowed),
            removed as (
                delete from metadata_requests where ctid = any (array (
                    select place from due except select place from ranked where turn > allowed))),
            charged as (
                insert into metadata_budgets (network, account, kind, used, resets_at)
                select $1, account, budget, max(turn), max(resets_at) from admitted where not free group by account, budget
                on conflict (network, account, kind) do update set used = excluded.used, resets_at = excluded.resets_at),
            queued_contracts as (
                insert into contract_queue (network, contract, turn)
                select $1, contract, min(queue_turn) from admitted where kind = 'contract' group by contract
                on conflict (network, contract) do update
                set due_at = now(), attempts = 0, turn = least(contract_queue.turn, excluded.turn)),
            queued_items as (
                insert into nft_metadata (network, contract, token_id, standard, turn)
                select $1, contract, token_id, min(standard), min(queue_turn) from admitted where kind = 'item'
                group by contract, token_id
                on conflict (network, contract, token_id) do update
                set due_at = now(), attempts = 0, standard = excluded.standard, turn = excluded.turn),
            expanded as (
                insert into metadata_requests (network, kind, contract, token_id, standard, account, changed)
                select $1, 'item', contract, token_id, standard, contract, true from nft_metadata n
                where network = $1 and contract = any (array (select contract from admitted where kind = 'collection'))
                    and not exists (
                        select from metadata_requests r where (r.network, r.contract, r.kind, r.token_id, r.account)
                            = ($1, n.contract, 'item', n.token_id, n.contract) and r.changed)
                returning 1),
            expired as (
                delete from metadata_budgets where ctid = any (array (
                    select ctid from metadata_budgets where network = $1 and resets_at <= now()
                    and account not in (select account from due) limit $3)))
            select (select count(*) from due) = $3 or exists (select from expanded)
            """;

    private final Pool database;

    MetadataBudgets(Pool database) {
        this.database = database;
    }

    /** Handles a batch of requests, and returns whether more may be due. One replica at a time does so. */
    Uni<Boolean> admitBatch(IndexedNetwork network) {
        return database.withTransaction(transaction -> Sql.first(
                        transaction,
                        "select pg_try_advisory_xact_lock('metadata_budgets'::regclass::oid::int, hashtext($1))",
                        row -> row.getBoolean(0),
                        network.id())
                .chain(locked -> locked.orElseThrow()
                        ? admit(transaction, network)
                        : Uni.createFrom().item(false)));
    }

    private static Uni<Boolean> admit(SqlClient transaction, IndexedNetwork network) {
        return Sql.first(
                        transaction,
                        ADMIT,
                        row -> row.getBoolean(0),
                        network.id(),
                        SpamFilter.configured(network),
                        BATCH_SIZE,
                        CONTRACTS_PER_HOUR,
                        CHANGES_PER_HOUR,
                        ITEMS_PER_HOUR,
                        CHANGED_ITEMS_PER_HOUR)
                .map(Optional::orElseThrow);
    }
}
