package io.keystead.indexer.server;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads a project's deposits in the order of their sequence numbers. Numbers become visible in order, and a deposit that
 * changes takes a new one, so nothing can appear behind a cursor.
 */
@Singleton
public class DepositPages {
    /** How many deposits one request looks at, however few of them pass its filters. */
    static final int MAX_EXAMINED = 10_000;

    /**
     * One statement, so that the counter and the rows are of one moment. The last row that is examined is returned even if
     * it does not match, to move the cursor past it. With no row at all, the answer is one row that has only the counter.
     */
    private static final String PAGE = """
            select coalesce((select sequence from deposit_counters where project_id = $1), 0) as latest, deposit.*, wallet.*
            from (select) one
            left join (
                select * from (
                    select *, row_number() over (order by sequence) = %2$d as is_last,
                        ($5::text is null or coalesce(owner, 'user') = $5)
                        and ($6::text is null or network = $6 collate "C")
                        and (cardinality($7::text[]) = 0 or status = any($7))
                        and ($8::boolean is null or verified = $8) as matches
                    from (select * from deposits where %1$s and sequence > $3 order by sequence limit %2$d) examined) judged
                where matches or is_last order by sequence limit $4) deposit on true
            %3$s
            order by deposit.sequence
            """;

    private static final String OF_PROJECT =
            PAGE.formatted("project_id = $1 and $2::uuid is null", MAX_EXAMINED, DepositView.WITH_WALLET);
    private static final String OF_WALLET = PAGE.formatted("wallet_id = $2", MAX_EXAMINED, DepositView.WITH_WALLET);

    private final Pool database;

    DepositPages(Pool database) {
        this.database = database;
    }

    /**
     * Unlike other lists, it has a cursor on its last page too, from which a caller resumes later.
     *
     * @param hasMore may be true of a page that is short or empty
     */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Page(List<DepositView> data, String nextCursor, boolean hasMore) {}

    /** What is null or empty lets every deposit pass. */
    record Filter(
            @Nullable WalletOwner owner,
            @Nullable String network,
            List<String> statuses,
            @Nullable Boolean verified) {}

    record Wallet(UUID id, WalletOwner owner) {}

    /** Finds the project's wallet that has each of the ids that are given. At least one must be. */
    Uni<Optional<Wallet>> wallet(String projectId, @Nullable UUID id, @Nullable String externalId) {
        return Sql.first(
                database,
                "select wallet_id, owner from wallets where project_id = $1 and "
                        + (id == null
                                ? "$2::uuid is null and external_id = $3"
                                : "wallet_id = $2 and ($3::text is null or external_id = $3)"),
                row -> new Wallet(row.getUUID("wallet_id"), WalletOwner.stored(row.getString("owner"))),
                projectId,
                id,
                externalId);
    }

    Uni<Optional<DepositView>> find(String projectId, UUID id) {
        return Sql.first(
                database,
                "select * from deposits deposit " + DepositView.WITH_WALLET + " where project_id = $1 and id = $2",
                DepositView::read,
                projectId,
                id);
    }

    /** {@code wallet} is one that {@link #wallet} found in this project, or null for all of them. */
    Uni<Page> page(String projectId, @Nullable Wallet wallet, Filter filter, long cursor, int limit) {
        return Sql.list(
                        database,
                        wallet == null ? OF_PROJECT : OF_WALLET,
                        row -> row,
                        projectId,
                        wallet == null ? null : wallet.id(),
                        cursor,
                        limit + 1L,
                        filter.owner() == null ? null : filter.owner().wireName(),
                        filter.network(),
                        filter.statuses().toArray(String[]::new),
                        filter.verified())
                .map(rows -> page(rows, cursor, limit));
    }

    /** The cursor stays where it is, since the event that names the wallet may still be on its way. */
    Uni<Page> pageOfUnknownWallet(String projectId, long cursor) {
        return Sql.first(
                        database,
                        "select sequence from deposit_counters where project_id = $1",
                        row -> row.getLong(0),
                        projectId)
                .invoke(latest -> requireReached(cursor, latest.orElse(0L)))
                .replaceWith(new Page(List.of(), Long.toString(cursor), false));
    }

    private static Page page(List<Row> rows, long cursor, int limit) {
        Row last = rows.get(rows.size() - 1);
        long latest = last.getLong("latest");
        requireReached(cursor, latest);
        List<DepositView> found = rows.stream()
                .filter(row -> Boolean.TRUE.equals(row.getBoolean("matches")))
                .map(DepositView::read)
                .toList();
        if (found.size() > limit) {
            return new Page(
                    found.subList(0, limit), Long.toString(found.get(limit - 1).sequence()), true);
        }
        long through = Boolean.TRUE.equals(last.getBoolean("is_last")) ? last.getLong("sequence") : latest;
        return new Page(found, Long.toString(through), through < latest);
    }

    /** Accepting it would skip, in silence, every deposit until the counter got there. */
    private static void requireReached(long cursor, long latest) {
        if (cursor > latest) {
            throw ApiException.invalid(
                            "cursor",
                            "is beyond this project's latest sequence number, " + latest + ". It is of another project,"
                                    + " or the database was restored. List again without a cursor.")
                    .with("latestSequence", latest)
                    .withStatus(409);
        }
    }
}
