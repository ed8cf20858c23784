package io.keystead.indexer.activity;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.metadata.SpamFilter;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.activity.IndexCoverage;
import io.keystead.platform.activity.IndexedPages;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the chain transactions that moved an account's funds, newest first. One page tests a bounded number of transfers
 * for spam, rounded up to whole blocks so that a transaction is always judged by all of its transfers.
 */
@Singleton
class TransactionScan {
    /** How many transfers are searched for each entry that is asked for. */
    static final int SEARCHED_PER_ENTRY = 10;

    private static final String NEWEST = """
            (select block_number, block_time from transfers where %s = $1 and network = $2 and block_number <= $3
             order by block_number desc limit $4::int8 + 1)""";

    private static final String LAST_SEARCHED_BLOCK = "%s union all %s order by block_number desc offset $4 limit 1"
            .formatted(NEWEST.formatted("sender"), NEWEST.formatted("recipient"));

    private static final String IN_RANGE =
            "select * from transfers where %s = $1 and network = $2 and block_number between $3 and $4";

    private static final String TRANSACTIONS = """
            select distinct block_number, txn_index, block_time, txn_hash from (%s union all %s offset 0) t
            where (block_number, txn_index) <= ($4, $5::int8) and ($6 or not %s)
            order by block_number desc, txn_index desc limit $7""".formatted(
            IN_RANGE.formatted("sender"), IN_RANGE.formatted("recipient"), SpamFilter.transfer("t", "$1", "$8"));

    private final Pool database;

    TransactionScan(Pool database) {
        this.database = database;
    }

    /** A transaction's place in the chain. Written without an index, it is the end of its block. */
    private record Position(long block, long index) {
        private static final Pattern FORM = Pattern.compile("(-?\\d{1,18})(?:_(-?\\d{1,10}))?");

        static Position parse(@Nullable String text) {
            if (text == null) {
                return new Position(Long.MAX_VALUE, Long.MAX_VALUE);
            }
            Matcher parts = FORM.matcher(text);
            if (!parts.matches()) {
                throw ApiException.invalid("cursor", "is not a cursor that this server gave");
            }
            String index = parts.group(2);
            return new Position(Long.parseLong(parts.group(1)), index == null ? Long.MAX_VALUE : Long.parseLong(index));
        }

        String text() {
            return index == Long.MAX_VALUE ? Long.toString(block) : block + "_" + index;
        }
    }

    private record Block(long number, Instant time) {}

    private record Found(Position position, Instant time, Id hash) {}

    Uni<IndexedPages.Page> page(
            IndexedNetwork network, Id account, IndexedPages.Range range, boolean includeSpam, IndexCoverage coverage) {
        int size = range.size();
        if (size == 0) {
            return Uni.createFrom().item(new IndexedPages.Page(coverage, List.of(), null));
        }
        Position from = Position.parse(range.from());
        return Sql.first(
                        database,
                        LAST_SEARCHED_BLOCK,
                        row -> new Block(row.getLong("block_number"), time(row)),
                        account.bytes(),
                        network.id(),
                        from.block(),
                        (long) size * SEARCHED_PER_ENTRY)
                .chain(last -> Sql.list(
                                database,
                                TRANSACTIONS,
                                TransactionScan::found,
                                account.bytes(),
                                network.id(),
                                last.map(Block::number).orElse(0L),
                                from.block(),
                                from.index(),
                                includeSpam,
                                size + 1,
                                SpamFilter.configured(network))
                        .map(found -> new IndexedPages.Page(
                                coverage,
                                found.stream()
                                        .limit(size)
                                        .map(TransactionScan::entry)
                                        .toList(),
                                rest(found, size, last))));
    }

    private static IndexedPages.@Nullable Rest rest(List<Found> found, int size, Optional<Block> lastSearched) {
        if (found.size() > size) {
            return new IndexedPages.Rest(
                    found.get(size).position().text(), found.get(size).time());
        }
        return lastSearched
                .map(block ->
                        new IndexedPages.Rest(new Position(block.number() - 1, Long.MAX_VALUE).text(), block.time()))
                .orElse(null);
    }

    private static IndexedPages.Entry entry(Found found) {
        return new IndexedPages.Entry(
                found.position().text(),
                found.time(),
                found.position().block(),
                found.hash().toString());
    }

    private static Found found(Row row) {
        return new Found(
                new Position(row.getLong("block_number"), row.getInteger("txn_index")),
                time(row),
                Ids.read(row, "txn_hash"));
    }

    private static Instant time(Row row) {
        return Instant.ofEpochSecond(row.getLong("block_time"));
    }
}
