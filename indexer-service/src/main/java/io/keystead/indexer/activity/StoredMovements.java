package io.keystead.indexer.activity;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.metadata.SpamFilter;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.activity.IndexedMovements.Wanted;
import io.keystead.platform.activity.Movement;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an account's transfers in given transactions. Where one has been checked, its deposit stands in for its log. */
@Singleton
class StoredMovements {
    /** Bounds a reply, since anyone can make one transaction emit a great many transfers to an address. */
    static final int MAX_PER_TRANSACTION = 250;

    private static final String IN_TRANSACTIONS = """
            select * from transfers
            where %s and network = $2 and block_number = any($3::int8[]) and txn_hash = any($4::bytea[])""";

    /**
     * A deposit names no log, so those of one transaction and holding together replace its incoming logs. What is cut off
     * is spam first and verified tokens last, so that a sender cannot push a real transfer out of the reply.
     */
    private static final String MOVEMENTS = """
            with logged as materialized (
                select t.*, %s as spam, recipient = $1 and sender is distinct from $1 as incoming
                from (%s union all %s offset 0) t),
            credited as materialized (
                select * from deposits
                where network = $2 and block_number = any($3::int8[]) and account = $1 and txn_hash = any($4::bytea[])
                    and status <> 'reverted'),
            together as (
                select txn_hash, contract, standard, token_id, incoming, block_time, sender, recipient, amount, spam,
                    log_index, batch_index, null::uuid as deposit_id, null as status
                from logged
                union all
                select txn_hash, contract, standard, token_id, true, block_time, sender, account, amount, null,
                    null, null, id, status
                from credited),
            grouped as (
                select *, bool_or(deposit_id is not null) over holding as checked, bool_and(spam) over holding as all_spam,
                    min(log_index) over holding as first_log
                from together window holding as (partition by txn_hash, contract, standard, token_id, incoming)),
            chosen as (
                select *, coalesce(spam, all_spam, false) as is_spam, coalesce(log_index, first_log) as place
                from grouped where checked = (deposit_id is not null)),
            ranked as (
                select *, count(*) over (partition by txn_hash) as total, row_number() over (
                    partition by txn_hash
                    order by is_spam, contract <> all($6::bytea[]) and contract <> $7, place, batch_index, deposit_id) as rank
                from chosen where not is_spam or txn_hash = any($5::bytea[]))
            select * from ranked where rank <= %d order by place, batch_index, deposit_id""".formatted(
                    SpamFilter.transfer("t", "$1", "$6"),
                    IN_TRANSACTIONS.formatted("sender = $1"),
                    IN_TRANSACTIONS.formatted("recipient = $1 and sender is distinct from $1"),
                    MAX_PER_TRANSACTION);

    private final Pool database;

    StoredMovements(Pool database) {
        this.database = database;
    }

    /**
     * One transfer or deposit.
     *
     * @param truncated whether its transaction has more than are given
     */
    record Stored(
            Id txnHash,
            Instant blockTime,
            Holding holding,
            @Nullable Id sender,
            @Nullable Id recipient,
            BigInteger amount,
            boolean spam,
            Movement.@Nullable Deposit deposit,
            boolean truncated) {}

    /** Those of each transaction are in the order of their logs. */
    Uni<List<Stored>> find(IndexedNetwork network, Id account, List<Wanted> transactions) {
        return Sql.list(
                database,
                MOVEMENTS,
                row -> read(row, account),
                account.bytes(),
                network.id(),
                transactions.stream().map(Wanted::blockNumber).distinct().toArray(Long[]::new),
                hashes(transactions.stream()),
                hashes(transactions.stream().filter(Wanted::includeSpam)),
                SpamFilter.configured(network),
                Transfer.NATIVE.bytes());
    }

    private static Object hashes(Stream<Wanted> transactions) {
        return Ids.array(transactions.map(each -> Id.ofHex(each.txnHash())).toList());
    }

    private static Stored read(Row row, Id account) {
        String status = row.getString("status");
        return new Stored(
                Ids.read(row, "txn_hash"),
                Instant.ofEpochSecond(row.getLong("block_time")),
                new Holding(
                        account,
                        Ids.read(row, "contract"),
                        TokenStandard.ofCode(row.getShort("standard")),
                        Sql.integer(row, "token_id")),
                Ids.readOptional(row, "sender"),
                Ids.readOptional(row, "recipient"),
                Sql.integer(row, "amount"),
                row.getBoolean("is_spam"),
                status == null ? null : new Movement.Deposit(row.getUUID("deposit_id"), status),
                row.getLong("total") > MAX_PER_TRANSACTION);
    }
}
