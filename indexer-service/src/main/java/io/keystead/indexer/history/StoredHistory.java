package io.keystead.indexer.history;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.filter.TokenFilter;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.PageRequest;
import io.keystead.indexer.paging.Paged;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads an account's transfers from the index, a page of whole transactions at a time. */
@Singleton
public class StoredHistory {
    /** Bounds a reply, since anyone can make one transaction emit a great many transfers to an address. */
    static final int MAX_PER_TRANSACTION = 250;

    private static final Pattern POSITION = Pattern.compile("(\\d{1,18})-(-?\\d{1,10})");

    private static final TokenFilter.Conditions TOKENS = TokenFilter.onTransfers("moved", 13);

    private static final String FILTER = """
            network = $2 and (cardinality($3::bytea[]) = 0 or contract = any($3))
                and (cardinality($4::bytea[]) = 0 or txn_hash = any($4)) and ($5::numeric is null or token_id = $5)
                and contract is distinct from $12::bytea and
            """ + TOKENS.shown();
    private static final String TRANSACTIONS =
            "select distinct block_number, txn_index from transfers moved where %s = $1 and " + FILTER + """
                and block_number between $6 and $7 and (block_number, txn_index) < ($8::int8, $9::int8)
            order by block_number desc, txn_index desc limit $10::int8 + $11::int8
            """;
    private static final String TRANSFERS = "select * from transfers moved where %s and " + FILTER
            + " and block_number = place.block_number and txn_index = place.txn_index";
    private static final String PAGE = """
            select moved.*, %s as spam from (
                (%s) union (%s) order by block_number desc, txn_index desc offset $10 limit $11) place,
            lateral (%s union all %s order by log_index, batch_index limit %d) moved
            order by block_number desc, txn_index desc, log_index, batch_index
            """.formatted(
                    TOKENS.spam(),
                    TRANSACTIONS.formatted("sender"),
                    TRANSACTIONS.formatted("recipient"),
                    TRANSFERS.formatted("sender = $1"),
                    TRANSFERS.formatted("recipient = $1 and sender is distinct from $1"),
                    MAX_PER_TRANSACTION + 1);

    private final Pool database;

    /**
     * An empty list filters nothing out. Both ends of the block range are included.
     *
     * @param contracts may have {@link Transfer#NATIVE}, which matches only with {@code includeNative}
     */
    public record Query(
            Id account,
            List<Id> contracts,
            List<Id> txnHashes,
            @Nullable BigInteger tokenId,
            long fromBlock,
            long toBlock,
            boolean includeNative,
            TokenFilter tokens,
            PageRequest page) {}

    /** A transfer, and whether it is likely spam. */
    record Entry(Transfer transfer, boolean spam) {}

    StoredHistory(Pool database) {
        this.database = database;
    }

    /** Each item is one transaction's transfers in order. The newest transaction comes first. */
    Uni<Paged<List<Entry>>> find(IndexedNetwork network, Query query) {
        PageRequest page = query.page();
        Optional<Matcher> after = page.position(POSITION);
        long lastBlock = after.map(parts -> Long.valueOf(parts.group(1))).orElse(Long.MAX_VALUE);
        @Nullable
        Object[] arguments = query.tokens()
                .withArguments(
                        network,
                        query.account().bytes(),
                        network.id(),
                        Ids.array(query.contracts()),
                        Ids.array(query.txnHashes()),
                        query.tokenId(),
                        query.fromBlock(),
                        Math.min(query.toBlock(), lastBlock),
                        lastBlock,
                        after.map(parts -> Long.valueOf(parts.group(2))).orElse(0L),
                        page.offset(),
                        page.size() + 1,
                        query.includeNative() ? null : Transfer.NATIVE.bytes());
        return Sql.list(database, PAGE, row -> new Entry(transfer(row), row.getBoolean("spam")), arguments)
                .map(entries -> page.toPage(
                        groupBy(entries, StoredHistory::position),
                        run -> position(run.get(0).transfer())));
    }

    /** Groups transfers by a key, in order of first appearance. */
    static List<List<Entry>> groupBy(List<Entry> entries, Function<Transfer, Object> key) {
        return List.copyOf(entries.stream()
                .collect(Collectors.groupingBy(
                        each -> key.apply(each.transfer()), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static String position(Transfer transfer) {
        return transfer.origin().blockNumber() + "-" + transfer.origin().txnIndex();
    }

    private static Transfer transfer(Row row) {
        return new Transfer(
                new Transfer.Origin(
                        row.getLong("block_number"),
                        Ids.read(row, "block_hash"),
                        row.getLong("block_time"),
                        Ids.read(row, "txn_hash"),
                        row.getInteger("txn_index"),
                        row.getInteger("log_index")),
                row.getInteger("batch_index"),
                Ids.read(row, "contract"),
                TokenStandard.ofCode(row.getShort("standard")),
                Ids.readOptional(row, "sender"),
                Ids.readOptional(row, "recipient"),
                Sql.integer(row, "token_id"),
                Sql.integer(row, "amount"));
    }
}
