package io.keystead.signing.activity;

import io.keystead.platform.database.Sql;
import io.keystead.signing.transactions.Conditions;
import io.keystead.signing.transactions.TransactionPages;
import io.keystead.signing.transactions.TransactionPages.Listed;
import io.keystead.signing.transactions.TransactionPages.Position;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds a wallet's transactions by position and by hash. An index answers each query, however many the wallet has. */
@Singleton
class SentTransactions {
    private static final Position NEWEST = new Position(Instant.parse("9999-01-01T00:00:00Z"), new UUID(0, 0));

    /** {@code offset 0} keeps Postgres from reading all the wallet's transactions instead of the index of hashes. */
    private static final String BY_HASH = """
            from unnest($2::text[]) with ordinality wanted (digits, place), lateral (
                select id, wallet_id from txn
                where hashes_in(progress) @> array[digits] and state in ('SENT', 'INCLUDED', 'EXECUTED', 'FAILED')
                offset 0) found
            where wallet_id = $1""";

    private final Pool database;
    private final TransactionPages pages;

    SentTransactions(Pool database, TransactionPages pages) {
        this.database = database;
        this.pages = pages;
    }

    /** Newest quote first, from that position on. A quote that nobody executed is left out. */
    Uni<List<Listed>> page(UUID walletId, List<String> networks, @Nullable Position from, int size) {
        Position first = from == null ? NEWEST : from;
        return Sql.list(
                        database,
                        """
                        select id from unnest($2::text[]) wanted (network), lateral (
                            select created_at, id from txn
                            where wallet_id = $1 and network = wanted.network and acceptance is not null
                                and (created_at, id) <= ($3, $4)
                            order by created_at desc, id desc limit $5) newest
                        order by created_at desc, id desc limit $5""",
                        row -> row.getUUID("id"),
                        walletId,
                        networks.toArray(String[]::new),
                        first.preparedAt(),
                        first.id(),
                        size)
                .chain(this::read);
    }

    /** Those of the hashes that belong to a transaction of the wallet: any attempt, a relayer's, or one that cancels it. */
    Uni<List<String>> ownAmong(UUID walletId, List<String> hashes) {
        return Sql.list(
                database,
                "select distinct place " + BY_HASH,
                row -> hashes.get(row.getInteger("place") - 1),
                walletId,
                digitsOf(hashes));
    }

    /** The ids of the wallet's transactions that have one of the hashes. */
    Uni<List<UUID>> idsWith(UUID walletId, List<String> hashes) {
        return Sql.list(
                database, "select distinct id " + BY_HASH, row -> row.getUUID("id"), walletId, digitsOf(hashes));
    }

    Uni<List<Listed>> read(List<UUID> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        var range = new Conditions().and("id = any (?)", (Object) ids.toArray(UUID[]::new));
        return pages.search(range, new Conditions(), ids.size(), Optional.empty())
                .map(TransactionPages.Found::transactions);
    }

    private static Object digitsOf(List<String> hashes) {
        return hashes.stream().map(Hashes::significant).toArray(String[]::new);
    }
}
