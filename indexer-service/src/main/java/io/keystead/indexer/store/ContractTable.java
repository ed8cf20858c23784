package io.keystead.indexer.store;

import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Token contracts' names, symbols and decimals, and the queue of collectibles whose metadata is to be fetched. */
public final class ContractTable {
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
                "select contract from contracts where network = ? and contract = any(?) and decimals is not null",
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
                    updated_at = now()
                """,
                network,
                block,
                JdbcSession.Column.of("bytea", details, ContractDetails::contract),
                JdbcSession.Column.of("text", details, ContractDetails::name),
                JdbcSession.Column.of("text", details, ContractDetails::symbol),
                JdbcSession.Column.of("int4", details, ContractDetails::decimals),
                JdbcSession.Column.of("bytea", details, ContractDetails::codeHash));
    }

    /**
     * Marks the details read after {@code block} as stale, since after a reorg the address may hold another contract.
     */
    public void markStaleAfter(long block) {
        session.update(
                "update contracts set updated_at = least(updated_at, now() - interval '1 day')"
                        + " where network = ? and block_number > ?",
                network,
                block);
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

    /** Queues metadata that is missing or older than {@code maxAge}. */
    public void queueMetadata(List<Holding> collectibles, Duration maxAge) {
        if (collectibles.isEmpty()) {
            return;
        }
        session.update(
                """
                insert into nft_metadata (network, contract, token_id, standard)
                select distinct on (contract, token_id) ?, * from unnest(?, ?, ?) wanted (contract, token_id, standard)
                on conflict (network, contract, token_id) do update set due_at = now(), attempts = 0, standard = excluded.standard
                    where nft_metadata.due_at is null and nft_metadata.updated_at <= now() - ? * interval '1 ms'
                """,
                network,
                JdbcSession.Column.of("bytea", collectibles, Holding::contract),
                JdbcSession.Column.of("numeric", collectibles, Holding::tokenId),
                JdbcSession.Column.of("int2", collectibles, Holding::standard),
                maxAge.toMillis());
    }
}
