package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last balance that was read from the chain for each holding. */
public final class BalanceTable {
    private final JdbcSession session;
    private final String network;

    /** The amount is null when the token refused to give it. */
    public record Balance(Holding holding, @Nullable BigInteger amount, long blockNumber) {}

    BalanceTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    public List<Balance> find(List<Holding> holdings) {
        // The limit forces one index lookup per holding, even when the planner's statistics lag behind a growing table.
        return session.list(
                """
                select b.* from unnest(?, ?, ?, ?) h (account, contract, standard, token_id), lateral (
                    select account, contract, standard, token_id, amount, block_number from balances
                    where (account, network, contract, standard, token_id) = (h.account, ?, h.contract, h.standard, h.token_id)
                    limit 1) b
                """,
                BalanceTable::balance,
                JdbcSession.Column.of("bytea", holdings, Holding::account),
                JdbcSession.Column.of("bytea", holdings, Holding::contract),
                JdbcSession.Column.of("int2", holdings, Holding::standard),
                JdbcSession.Column.of("numeric", holdings, Holding::tokenId),
                network);
    }

    public List<Balance> ofAccounts(Collection<Id> accounts) {
        return session.list(
                "select * from balances where account = any(?) and network = ? and amount is distinct from 0",
                BalanceTable::balance,
                JdbcSession.Column.ids(accounts),
                network);
    }

    /** Marks the balances that were read after {@code block}. Each must be stored again before the transaction ends. */
    public void orphanAfter(long block) {
        session.update("update balances set block_hash = '' where network = ? and block_number > ?", network, block);
    }

    /** Up to {@code limit} of the balances that {@link #orphanAfter} marked and that have not been stored again. */
    public List<Balance> orphanedAfter(long block, int limit) {
        return session.list(
                "select * from balances where network = ? and block_number > ? and block_hash = '' limit ?",
                BalanceTable::balance,
                network,
                block,
                limit);
    }

    /** The next balances in a fixed order, leaving out those known to be zero. */
    public List<Balance> after(@Nullable Holding position, int limit) {
        Holding last = position != null ? position : Holding.fungible(Id.wrap(new byte[0]), Id.wrap(new byte[0]));
        return session.list(
                """
                select * from balances
                where (account, network, contract, standard, token_id) > (?, ?, ?, ?, ?)
                    and network = ? and amount is distinct from 0
                order by account, network, contract, standard, token_id limit ?
                """,
                BalanceTable::balance,
                last.account(),
                network,
                last.contract(),
                last.standard(),
                last.tokenId(),
                network,
                limit);
    }

    public void put(List<Balance> balances, Id blockHash) {
        if (balances.isEmpty()) {
            return;
        }
        session.update(
                """
                insert into balances (network, block_hash, account, contract, standard, token_id, amount, block_number)
                select ?, ?, * from unnest(?, ?, ?, ?, ?, ?)
                on conflict (account, network, contract, standard, token_id) do update
                    set amount = excluded.amount, block_number = excluded.block_number, block_hash = excluded.block_hash
                """,
                network,
                blockHash,
                JdbcSession.Column.of("bytea", balances, each -> each.holding().account()),
                JdbcSession.Column.of("bytea", balances, each -> each.holding().contract()),
                JdbcSession.Column.of("int2", balances, each -> each.holding().standard()),
                JdbcSession.Column.of(
                        "numeric", balances, each -> each.holding().tokenId()),
                JdbcSession.Column.of("numeric", balances, Balance::amount),
                JdbcSession.Column.of("int8", balances, Balance::blockNumber));
    }

    private static Balance balance(ResultSet row) throws SQLException {
        BigDecimal amount = row.getBigDecimal("amount");
        return new Balance(
                new Holding(
                        JdbcSession.id(row, "account"),
                        JdbcSession.id(row, "contract"),
                        TokenStandard.ofCode(row.getShort("standard")),
                        row.getBigDecimal("token_id").toBigIntegerExact()),
                amount == null ? null : amount.toBigIntegerExact(),
                row.getLong("block_number"));
    }
}
