package io.keystead.indexer.store;

import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.MetadataChange;
import io.keystead.indexer.chain.MetadataChange.Subject;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Token contracts' names, symbols and decimals, and the follower's requests to have metadata read. */
public final class ContractTable {
    /** A change of a wider range of ids, or beyond this many ranges in a step, is one of the whole collection. */
    private static final BigInteger MAX_RANGE = BigInteger.valueOf(100);

    private static final int MAX_RANGES = 500;

    /** Ends a statement whose {@code changes} are read again at the cost of their own contracts. */
    private static final String REQUEST_CHANGES = """
            insert into metadata_requests (network, kind, contract, token_id, standard, account, changed)
            select distinct network, kind, contract, token_id, standard, contract, true from changes c
            where not exists (
                select from metadata_requests r where (r.network, r.contract, r.kind, r.token_id, r.account)
                    = (c.network, c.contract, c.kind, c.token_id, c.contract) and r.changed)
            """;

    private final JdbcSession session;
    private final String network;

    ContractTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /**
     * The contracts whose details are missing or more than a day old. They expire because a proxy can change its name.
     */
    public List<Id> missingOrStale(Collection<Id> contracts) {
        return session.list("""
                select wanted from unnest(?) wanted where not exists (
                    select from contracts where network = ? and contract = wanted and updated_at > now() - interval '1 day')
                """, row -> JdbcSession.id(row, "wanted"), JdbcSession.Column.ids(contracts), network);
    }

    public Set<Id> withDecimals(Collection<Id> contracts) {
        return new HashSet<>(session.list(
                "select contract from contracts where network = ? and contract = any(?) and decimals > 0",
                row -> JdbcSession.id(row, "contract"),
                network,
                JdbcSession.Column.ids(contracts)));
    }

    public void put(List<ContractDetails> details, long block) {
        session.update(
                """
                insert into contracts (network, block_number, contract, name, symbol, decimals, code_hash)
                select ?, ?, * from unnest(?, ?, ?, ?, ?)
                on conflict (network, contract) do update set name = excluded.name, symbol = excluded.symbol,
                    decimals = excluded.decimals, code_hash = excluded.code_hash, block_number = excluded.block_number,
                    updated_at = now(),
                    judged_by = null
                """,
                network,
                block,
                JdbcSession.Column.of("bytea", details, ContractDetails::contract),
                JdbcSession.Column.of("text", details, ContractDetails::name),
                JdbcSession.Column.of("text", details, ContractDetails::symbol),
                JdbcSession.Column.of("int4", details, ContractDetails::decimals),
                JdbcSession.Column.of("bytea", details, ContractDetails::codeHash));
    }

    /** Has the details that were read after {@code block} read again, since a reorg may have undone an upgrade. */
    public void markStaleAfter(long block) {
        session.update("""
                with changes as (
                    select network, 'contract' as kind, contract, 0 as token_id, null::int2 as standard
                    from contracts where network = ? and block_number > ?)
                """ + REQUEST_CHANGES, network, block);
    }

    /** Asks for the details of the holdings' contracts where they are missing or more than a day old. It calls no node. */
    public void queueDetails(List<Holding> held) {
        if (held.isEmpty()) {
            return;
        }
        session.update(
                """
                insert into metadata_requests (network, kind, contract, account, changed)
                select distinct ?, 'contract', contract, account, false from unnest(?, ?) held (contract, account)
                where not exists (
                        select from contracts c where c.network = ? and c.contract = held.contract
                        and c.updated_at > now() - interval '1 day')
                    and not exists (
                        select from metadata_requests r where (r.network, r.contract, r.kind, r.token_id, r.account)
                            = (?, held.contract, 'contract', 0, held.account))
                """,
                network,
                JdbcSession.Column.of("bytea", held, Holding::contract),
                JdbcSession.Column.of("bytea", held, Holding::account),
                network,
                network);
    }

    /** Asks for items' documents that are missing or older than {@code maxAge}. */
    public void queueMetadata(List<Holding> collectibles, Duration maxAge) {
        if (collectibles.isEmpty()) {
            return;
        }
        session.update(
                """
                insert into metadata_requests (network, kind, contract, token_id, standard, account, changed)
                select distinct ?, 'item', contract, token_id, standard, account, false
                from unnest(?, ?, ?, ?) held (contract, token_id, standard, account)
                where not exists (
                        select from nft_metadata n where (n.network, n.contract, n.token_id) = (?, held.contract, held.token_id)
                        and (n.due_at is not null or n.updated_at > now() - ? * interval '1 ms'))
                    and not exists (
                        select from metadata_requests r where (r.network, r.contract, r.kind, r.token_id, r.account)
                            = (?, held.contract, 'item', held.token_id, held.account))
                """,
                network,
                JdbcSession.Column.of("bytea", collectibles, Holding::contract),
                JdbcSession.Column.of("numeric", collectibles, Holding::tokenId),
                JdbcSession.Column.of("int2", collectibles, Holding::standard),
                JdbcSession.Column.of("bytea", collectibles, Holding::account),
                network,
                maxAge.toMillis(),
                network);
    }

    /** Has what contracts say has changed read again, but only if it is stored or being read. */
    public void queueChanges(List<MetadataChange> changes) {
        if (changes.isEmpty()) {
            return;
        }
        Set<Id> details = new HashSet<>();
        Set<Id> collections = new HashSet<>();
        Set<MetadataChange> ranges = new HashSet<>();
        for (MetadataChange change : changes) {
            boolean narrow = change.lastId().subtract(change.firstId()).compareTo(MAX_RANGE) < 0;
            if (change.subject() != Subject.ITEMS) {
                details.add(change.contract());
            }
            if (change.subject() == Subject.ITEMS && narrow && ranges.size() < MAX_RANGES) {
                ranges.add(change);
            } else if (change.subject() != Subject.DETAILS) {
                collections.add(change.contract());
            }
        }
        session.update(
                """
                with here as (select ?::text collate "C" as network), changes as (
                    select network, 'contract' as kind, contract, 0 as token_id, null::int2 as standard
                    from here, unnest(?) named (contract)
                    where exists (select from contracts c where (c.network, c.contract) = (here.network, named.contract))
                       or exists (select from contract_queue q where (q.network, q.contract) = (here.network, named.contract))
                    union all
                    select network, 'collection', contract, 0, null from here, unnest(?) named (contract), lateral (
                        select from nft_metadata n where (n.network, n.contract) = (here.network, named.contract) limit 1) stored
                    union all
                    select network, 'item', contract, token_id, standard from here, unnest(?, ?, ?) named (contract, low, high),
                    lateral (
                        select token_id, standard from nft_metadata n where (n.network, n.contract) = (here.network, named.contract)
                        and token_id between low and high limit ?) stored)
                """ + REQUEST_CHANGES,
                network,
                JdbcSession.Column.ids(details),
                JdbcSession.Column.ids(collections),
                JdbcSession.Column.of("bytea", ranges, MetadataChange::contract),
                JdbcSession.Column.of("numeric", ranges, MetadataChange::firstId),
                JdbcSession.Column.of("numeric", ranges, MetadataChange::lastId),
                MAX_RANGE.intValue());
    }
}
