package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.VerifiedToken;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** The deposits, each in its latest status. */
public final class DepositTable {
    private final JdbcSession session;
    private final String network;

    DepositTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** The wallets among these addresses whose project is known. */
    public Map<Id, Deposit.Wallet> walletsAmong(Collection<Id> accounts) {
        Map<Id, Deposit.Wallet> wallets = new HashMap<>();
        session.list(
                        "select * from wallets where family = any(?) and account = any(?) and "
                                + DepositCheckTable.IDENTIFIED,
                        row -> Map.entry(JdbcSession.id(row, "account"), wallet(row)),
                        DepositCheckTable.FAMILIES,
                        JdbcSession.Column.ids(accounts))
                .forEach(found -> wallets.put(found.getKey(), found.getValue()));
        return wallets;
    }

    /** Those of the ids that were announced, and not taken back. */
    public Set<UUID> standingAmong(List<UUID> ids) {
        return new HashSet<>(session.list(
                "select id from deposits where id = any(?) and status <> 'reverted'",
                row -> row.getObject(1, UUID.class),
                new JdbcSession.Column("uuid", ids)));
    }

    /** Standing deposits that came from these wallets of their own owner, and do not say so. An imported key was once a stranger's. */
    public List<Deposit> withUnnamedSender(List<Id> senders) {
        return session.list(
                """
                select distinct d.* from wallets w
                    join transfers t on t.sender = w.account and t.network = ?
                    join deposits d on (d.account, d.network, d.block_number) = (t.recipient, t.network, t.block_number)
                        and (d.sender, d.project_id, d.user_id) = (w.account, w.project_id, w.user_id)
                where w.family = any(?) and w.account = any(?) and w.imported_at is null
                    and d.from_wallet_id is null and d.status <> 'reverted'
                order by d.sequence
                """, DepositTable::deposit, network, DepositCheckTable.FAMILIES, JdbcSession.Column.ids(senders));
    }

    public List<Deposit> seenThrough(long block, int limit) {
        return session.list(
                "select * from deposits where network = ? and status = 'seen' and block_number <= ? order by block_number, sequence limit ?",
                DepositTable::deposit,
                network,
                block,
                limit);
    }

    public List<Deposit> standingAfter(long block, int limit) {
        return session.list(
                "select * from deposits where network = ? and status <> 'reverted' and block_number > ? order by block_number, sequence limit ?",
                DepositTable::deposit,
                network,
                block,
                limit);
    }

    /**
     * Gives each deposit a status and its project's next sequence number, and returns those numbers. Other networks'
     * deposits for these projects wait until the transaction ends.
     */
    public List<Long> put(List<Deposit> deposits, Deposit.Status status) {
        List<Long> sequences = takeSequences(deposits);
        session.update(
                """
                insert into deposits (
                    network, status, sequence, account, contract, standard, token_id, id, project_id, wallet_id, user_id, owner,
                    external_id, verified, symbol, decimals, amount, sender, from_wallet_id, txn_hash, block_number, block_hash,
                    block_time)
                select ?, ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (id) do update set
                    status = excluded.status, sequence = excluded.sequence, external_id = excluded.external_id,
                    verified = excluded.verified, symbol = excluded.symbol, decimals = excluded.decimals,
                    amount = excluded.amount, sender = excluded.sender, from_wallet_id = excluded.from_wallet_id,
                    block_number = excluded.block_number, block_hash = excluded.block_hash,
                    block_time = excluded.block_time, updated_at = now()
                """,
                network,
                status.wireName(),
                new JdbcSession.Column("int8", sequences),
                Holdings.columns(deposits, Deposit::holding),
                JdbcSession.Column.of("uuid", deposits, Deposit::id),
                JdbcSession.Column.of("text", deposits, each -> each.wallet().projectId()),
                JdbcSession.Column.of("uuid", deposits, each -> each.wallet().id()),
                JdbcSession.Column.of("uuid", deposits, each -> each.wallet().userId()),
                JdbcSession.Column.of("text", deposits, each -> each.wallet().owner()),
                JdbcSession.Column.of("text", deposits, each -> each.wallet().externalId()),
                JdbcSession.Column.of("bool", deposits, each -> each.token() != null),
                JdbcSession.Column.of(
                        "text",
                        deposits,
                        each -> each.token() == null ? null : each.token().symbol()),
                JdbcSession.Column.of(
                        "int4",
                        deposits,
                        each -> each.token() == null ? null : each.token().decimals()),
                JdbcSession.Column.of("numeric", deposits, Deposit::amount),
                JdbcSession.Column.of("bytea", deposits, Deposit::sender),
                JdbcSession.Column.of("uuid", deposits, Deposit::fromWalletId),
                JdbcSession.Column.of("bytea", deposits, each -> each.place().txnHash()),
                JdbcSession.Column.of("int8", deposits, each -> each.place().blockNumber()),
                JdbcSession.Column.of("bytea", deposits, each -> each.place().blockHash()),
                JdbcSession.Column.of("int8", deposits, each -> each.place().blockTime()));
        return sequences;
    }

    /** Counters are locked in the order of their projects, so that two networks do not deadlock. */
    private List<Long> takeSequences(List<Deposit> deposits) {
        Map<String, Long> counts = deposits.stream()
                .collect(Collectors.groupingBy(each -> each.wallet().projectId(), TreeMap::new, Collectors.counting()));
        Map<String, Long> last = new HashMap<>();
        counts.forEach((project, count) -> last.put(
                project,
                session.first("""
                                insert into deposit_counters values (?, ?)
                                on conflict (project_id) do update set sequence = deposit_counters.sequence + excluded.sequence
                                returning sequence
                                """, row -> row.getLong(1), project, count).orElseThrow() - count));
        List<Long> sequences = new ArrayList<>();
        deposits.forEach(each -> sequences.add(last.merge(each.wallet().projectId(), 1L, Long::sum)));
        return sequences;
    }

    private static Deposit deposit(ResultSet row) throws SQLException {
        Holding holding = Holdings.read(row);
        return new Deposit(
                row.getObject("id", UUID.class),
                wallet(row),
                holding,
                row.getBoolean("verified")
                        ? new VerifiedToken(holding.contract(), row.getString("symbol"), row.getInt("decimals"))
                        : null,
                row.getBigDecimal("amount").toBigIntegerExact(),
                JdbcSession.optionalId(row, "sender"),
                row.getObject("from_wallet_id", UUID.class),
                new Deposit.Place(
                        JdbcSession.id(row, "txn_hash"),
                        row.getLong("block_number"),
                        JdbcSession.id(row, "block_hash"),
                        row.getLong("block_time")));
    }

    private static Deposit.Wallet wallet(ResultSet row) throws SQLException {
        return new Deposit.Wallet(
                row.getObject("wallet_id", UUID.class),
                row.getString("project_id"),
                row.getObject("user_id", UUID.class),
                row.getString("owner"),
                row.getString("external_id"));
    }
}
