package io.keystead.indexer.store;

import static java.util.Objects.requireNonNullElse;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the transfers that deposit checks are about. A transfer of nothing, or to its own sender, is left out. */
public final class WalletTransferTable {
    /** The condition that a transfer {@code t} goes to the holding of a check {@code c}, and has not been checked. */
    private static final String INCOMING = """
            (t.recipient, t.contract, t.standard, t.token_id) = (c.account, c.contract, c.standard, c.token_id)
            and t.block_number >= c.from_block and t.sender is distinct from t.recipient and t.amount > 0
            and (t.log_index = -1 or not exists (
                select from deposits d
                where (d.account, d.network, d.block_number) = (t.recipient, t.network, t.block_number)
                    and (d.contract, d.standard, d.token_id) = (t.contract, t.standard, t.token_id) and d.status <> 'reverted'))
            """;

    /** Begins every query. Its arguments are the checks' columns and the network. */
    private static final String WITH_CHECKS = """
            with checks as (select * from unnest(?, ?, ?, ?, ?) c (%s, from_block)),
            given as (select ?::text collate "C" as network)
            """.formatted(Holdings.KEY);

    /** Stands in for the table. {@code is true} makes Postgres hash the checks, whatever it guesses their number to be. */
    private static final String OWN_TRANSFERS = """
            , transfers as materialized (
                select t.* from given, (select account, min(from_block) as first from checks group by 1) a, lateral (
                    select * from transfers t
                    where (t.%1$s, t.network) = (a.account, given.network) and t.block_number >= a.first
                        and ((t.%1$s, contract, standard, token_id) in (select %2$s from checks)) is true offset 0) t)
            """;

    private static final int MANY_HOLDINGS = 20;

    private final JdbcSession session;
    private final String network;

    WalletTransferTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** The incoming transfers of the earliest blocks that have any, in chain order. They end with the block that reaches either limit. */
    public List<Transfer> incoming(List<DepositCheck> checks, int blocks, int transfers) {
        return session.list(
                with(checks, "recipient") + """
                , sizes as (
                    select block_number, sum(sum(size)) over (order by block_number) - sum(size) as earlier
                    from given, checks c, lateral (
                        select block_number, count(*) as size from transfers t
                        where t.network = given.network and %1$s group by 1 order by 1 limit ?) own
                    group by 1 order by 1 limit ?)
                select t.* from given, checks c, lateral (
                    select * from transfers t
                    where t.network = given.network and %1$s
                        and t.block_number <= (select max(block_number) from sizes where earlier < ?) offset 0) t
                order by t.block_number, t.txn_index, t.log_index, t.batch_index
                """.formatted(INCOMING),
                WalletTransferTable::transfer,
                arguments(checks),
                blocks,
                blocks,
                transfers);
    }

    /** The holdings that have no incoming transfer left to check. */
    public List<Holding> finished(List<DepositCheck> checks) {
        return session.list(with(checks, "recipient") + """
                select c.* from given, checks c
                where not exists (select from transfers t where t.network = given.network and %s offset 0)
                """.formatted(INCOMING), Holdings::read, arguments(checks));
    }

    /** What the logs say has come in, for each holding. */
    public Map<Holding, BigInteger> announced(List<DepositCheck> checks) {
        return totals(with(checks, "recipient") + """
                select c.*, (select sum(amount) from transfers t where t.network = given.network and %s) as total
                from given, checks c
                """.formatted(INCOMING), arguments(checks));
    }

    /** What was credited already up to a block. A backfill can find transfers that are older than those. */
    public Map<Holding, BigInteger> credited(List<DepositCheck> checks, long to) {
        return totals(WITH_CHECKS + """
                select c.*, (select sum(amount) from deposits d
                    where d.network = given.network and %s and d.block_number between c.from_block and ? and d.status <> 'reverted') as total
                from given, checks c
                """.formatted(Holdings.same("d", "c")), arguments(checks), to);
    }

    /** What the logs say has left each holding up to a block. */
    public Map<Holding, BigInteger> left(List<DepositCheck> checks, long to) {
        return totals(with(checks, "sender") + """
                select c.*, (select sum(amount) from (
                    select amount from transfers t
                    where (t.sender, t.network, t.contract, t.standard, t.token_id) = (c.account, given.network, c.contract, c.standard, c.token_id)
                        and t.block_number between c.from_block and ? and t.recipient is distinct from t.sender
                    union all
                    select amount from unwraps u
                    where (u.account, u.network, u.contract) = (c.account, given.network, c.contract) and c.standard = 20
                        and u.block_number between c.from_block and ?) gone) as total
                from given, checks c
                """, arguments(checks), to, to);
    }

    /**
     * Transfers are indexed by account and not by token, so each check goes through all of its account's. Where one
     * account has many checks, as under spam, its transfers are gone through once beforehand.
     */
    private static String with(List<DepositCheck> checks, String side) {
        boolean crowded = checks.stream()
                .collect(Collectors.groupingBy(check -> check.holding().account(), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> count > MANY_HOLDINGS);
        return crowded ? WITH_CHECKS + OWN_TRANSFERS.formatted(side, Holdings.KEY) : WITH_CHECKS;
    }

    private Map<Holding, BigInteger> totals(String query, Object... arguments) {
        return session
                .list(
                        query,
                        row -> Map.entry(
                                Holdings.read(row),
                                requireNonNullElse(JdbcSession.optionalInteger(row, "total"), BigInteger.ZERO)),
                        arguments)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private JdbcSession.Several arguments(List<DepositCheck> checks) {
        return new JdbcSession.Several(List.of(
                Holdings.columns(checks, DepositCheck::holding),
                JdbcSession.Column.of("int8", checks, DepositCheck::fromBlock),
                network));
    }

    private static Transfer transfer(ResultSet row) throws SQLException {
        return new Transfer(
                new Transfer.Origin(
                        row.getLong("block_number"),
                        JdbcSession.id(row, "block_hash"),
                        row.getLong("block_time"),
                        JdbcSession.id(row, "txn_hash"),
                        row.getInt("txn_index"),
                        row.getInt("log_index")),
                row.getInt("batch_index"),
                JdbcSession.id(row, "contract"),
                TokenStandard.ofCode(row.getShort("standard")),
                JdbcSession.optionalId(row, "sender"),
                JdbcSession.optionalId(row, "recipient"),
                row.getBigDecimal("token_id").toBigIntegerExact(),
                row.getBigDecimal("amount").toBigIntegerExact());
    }
}
