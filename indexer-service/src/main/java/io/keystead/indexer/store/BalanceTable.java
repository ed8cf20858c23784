package io.keystead.indexer.store;

import static java.util.Objects.requireNonNullElse;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last balance that was read from the chain for each holding. */
public final class BalanceTable {
    private static final String LARGEST = """
            lateral (
                select * from balances where network = ? and contract = tokens.contract and standard = 20 and amount > 0
                order by amount desc limit 1) b
            """;
    private final JdbcSession session;
    private final String network;

    /** The amount is null when the token refused to give it. */
    public record Balance(Holding holding, @Nullable BigInteger amount, long blockNumber) {
        public BigInteger amountOrZero() {
            return requireNonNullElse(amount, BigInteger.ZERO);
        }
    }

    BalanceTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** The holdings' balances, in their order. One that was never read is zero, at block -1. */
    public List<Balance> findOrZero(List<Holding> holdings) {
        if (holdings.isEmpty()) {
            return List.of();
        }
        Map<Holding, Balance> stored = new HashMap<>();
        // The limit forces one index lookup per holding, even when the planner's statistics lag behind a growing table.
        session.list("""
                        select b.* from %s, lateral (
                            select account, contract, standard, token_id, amount, block_number from balances
                            where (account, network, contract, standard, token_id) = (h.account, ?, h.contract, h.standard, h.token_id)
                            limit 1) b
                        """.formatted(Holdings.GIVEN), BalanceTable::balance, Holdings.columns(holdings), network)
                .forEach(balance -> stored.put(balance.holding(), balance));
        return holdings.stream()
                .map(holding -> stored.getOrDefault(holding, new Balance(holding, BigInteger.ZERO, -1)))
                .toList();
    }

    /** The largest balance of each of these fungible tokens, which is the one in which a rebase shows soonest. */
    public List<Balance> largestOf(List<Id> contracts) {
        return session.list(
                "select b.* from unnest(?) tokens (contract), " + LARGEST,
                BalanceTable::balance,
                JdbcSession.Column.ids(contracts),
                network);
    }

    /** The same for the next fungible tokens in a fixed order. Each token costs two index lookups, however many hold it. */
    public List<Balance> largestOfEachAfter(@Nullable Id contract, int limit) {
        return session.list(
                """
                with recursive found (contract, position) as (
                    select ?::bytea, 0
                    union all
                    select next.contract, position + 1 from found, lateral (
                        select contract from balances
                        where network = ? and standard = 20 and amount > 0 and contract > found.contract
                        order by contract limit 1) next
                    where position < ?)
                select b.* from (select * from found where position > 0) tokens, %s order by position
                """.formatted(LARGEST),
                BalanceTable::balance,
                contract == null ? new byte[0] : contract,
                network,
                limit,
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
                Holdings.columns(balances, Balance::holding),
                JdbcSession.Column.of("numeric", balances, Balance::amount),
                JdbcSession.Column.of("int8", balances, Balance::blockNumber));
    }

    private static Balance balance(ResultSet row) throws SQLException {
        return new Balance(Holdings.read(row), JdbcSession.optionalInteger(row, "amount"), row.getLong("block_number"));
    }
}
