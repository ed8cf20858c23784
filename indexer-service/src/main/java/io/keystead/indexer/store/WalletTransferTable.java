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
    static final String INCOMING = """
            (t.recipient, t.contract, t.standard, t.token_id) = (c.account, c.contract, c.standard, c.token_id)
            and t.block_number >= c.from_block and t.sender is distinct from t.recipient and t.amount > 0
            and (t.log_index = -1 or not exists (
                select from deposits d
                where (d.account, d.network, d.block_number) = (t.recipient, t.network, t.block_number)
                    and (d.contract, d.standard, d.token_id) = (t.contract, t.standard, t.token_id) and d.status <> 'reverted'))
            """;

    private static final String CHECKS = "unnest(?, ?, ?, ?, ?) c (" + Holdings.KEY + ", from_block)";

    private final JdbcSession session;
    private final String network;

    WalletTransferTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** The incoming transfers of the earliest blocks that have any, in chain order. They end with the block that reaches either limit. */
    public List<Transfer> incoming(List<DepositCheck> checks, int blocks, int transfers) {
        return session.list(
                """
                with checks as (select * from %1$s),
                sizes as (
                    select block_number, sum(sum(size)) over (order by block_number) - sum(size) as earlier from checks c, lateral (
                        select block_number, count(*) as size from transfers t where t.network = ? and %2$s group by 1 order by 1 limit ?) own
                    group by 1 order by 1 limit ?)
                select t.* from checks c, lateral (
                    select * from transfers t
                    where t.network = ? and %2$s and t.block_number <= (select max(block_number) from sizes where earlier < ?) offset 0) t
                order by t.block_number, t.txn_index, t.log_index, t.batch_index
                """.formatted(CHECKS, INCOMING),
                WalletTransferTable::transfer,
                columns(checks),
                network,
                blocks,
                blocks,
                network,
                transfers);
    }

    /** What the logs say has come in, for each holding. */
    public Map<Holding, BigInteger> announced(List<DepositCheck> checks) {
        return totals(
                "select c.*, (select sum(amount) from transfers t where t.network = ? and %s) as total from %s"
                        .formatted(INCOMING, CHECKS),
                network,
                columns(checks));
    }

    /** What was credited already up to a block. A backfill can find transfers that are older than those. */
    public Map<Holding, BigInteger> credited(List<DepositCheck> checks, long to) {
        return totals("""
                select c.*, (select sum(amount) from deposits d
                    where d.network = ? and %s and d.block_number between c.from_block and ? and d.status <> 'reverted') as total
                from %s
                """.formatted(Holdings.same("d", "c"), CHECKS), network, to, columns(checks));
    }

    /** What the logs say has left each holding up to a block. */
    public Map<Holding, BigInteger> left(List<DepositCheck> checks, long to) {
        return totals("""
                with given as (select ?::text collate "C" as network, ?::int8 as last)
                select c.*, (select sum(amount) from (
                    select amount from transfers t
                    where (t.sender, t.network, t.contract, t.standard, t.token_id) = (c.account, given.network, c.contract, c.standard, c.token_id)
                        and t.block_number between c.from_block and given.last
                        and t.recipient is distinct from t.sender
                    union all
                    select amount from unwraps u
                    where (u.account, u.network, u.contract) = (c.account, given.network, c.contract) and c.standard = 20
                        and u.block_number between c.from_block and given.last) gone) as total
                from given,\s""" + CHECKS, network, to, columns(checks));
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

    private static JdbcSession.Several columns(List<DepositCheck> checks) {
        return new JdbcSession.Several(List.of(
                Holdings.columns(checks, DepositCheck::holding),
                JdbcSession.Column.of("int8", checks, DepositCheck::fromBlock)));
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
