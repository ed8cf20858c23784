package io.keystead.signing.transactions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Page;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.limits.Session;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads the transactions that Execute has accepted for a wallet, newest first. Pages go by the time of the quote and
 * the id. Neither ever changes, so no transaction is repeated or moves past a cursor.
 */
@Singleton
public class TransactionPages {
    /** How many transactions one request tests against a filter. Its page then ends, however short it is. */
    static final int MAX_SEARCHED = 10_000;

    private static final int RECENT = 25;
    private static final String NEWEST_FIRST = " order by created_at desc, id desc";
    private static final String SELECT = "select *, " + KeyRows.WALLET_COLUMNS
            + ", (select key from idempotency_key k where k.txn_id = txn.id) as idempotency_key from txn where ";

    private final Pool database;

    TransactionPages(Pool database) {
        this.database = database;
    }

    public record Listed(
            Transaction txn, Instant preparedAt, @Nullable String idempotencyKey) {
        static Listed read(Row row) {
            return new Listed(
                    TransactionStore.read(row), Sql.instant(row, "created_at"), row.getString("idempotency_key"));
        }

        public Position position() {
            return new Position(preparedAt, txn.id());
        }
    }

    public record Found(List<Listed> transactions, @Nullable Page next) {}

    public record Position(Instant preparedAt, UUID id) {
        public static Position parse(String field, String cursor) {
            String[] parts = cursor.strip().split("_", -1);
            Optional<UUID> id =
                    parts.length == 2 && parts[0].matches("\\d{1,17}") ? Inputs.id(parts[1]) : Optional.empty();
            if (id.isEmpty()) {
                throw ApiException.invalid(field, "is not a cursor that this server gave");
            }
            return new Position(Instant.EPOCH.plus(Long.parseLong(parts[0]), ChronoUnit.MICROS), id.get());
        }

        public String cursor() {
            return ChronoUnit.MICROS.between(Instant.EPOCH, preparedAt) + "_" + id;
        }
    }

    /** The answer to a request with no page and no filter. Here a held transaction moves up when its guardians decide. */
    Uni<Found> recent(KeyIdentity wallet, AnyNetwork network) {
        return read(acceptedOf(wallet, network), " order by queued_at desc", RECENT)
                .map(listed -> new Found(listed, null));
    }

    Uni<Found> page(KeyIdentity wallet, AnyNetwork network, TransactionFilter filter, Page page) {
        int size = page.size();
        Conditions range = acceptedOf(wallet, network);
        filter.narrow(range, wallet);
        Optional<Position> after = Optional.ofNullable(page.cursor())
                .filter(cursor -> !cursor.isBlank())
                .map(cursor -> Position.parse("page.cursor", cursor));
        return search(range, filter.rowTests(network), size, after);
    }

    /** Those that one session sent, or with {@code idempotencyKey} the one that its key names. */
    public Uni<Found> ofSession(Session session, @Nullable String idempotencyKey, int size, Optional<Position> after) {
        KeyIdentity wallet = session.wallet();
        var range = new Conditions()
                .and("wallet_id = ? and network = ? and acceptance is not null", wallet.id(), session.network());
        if (idempotencyKey != null) {
            TransactionFilter.withKey(range, IdempotencyKey.FIELD, wallet.owner(), idempotencyKey);
        }
        var own = new Conditions()
                .and(
                        "acceptance::json #>> '{caller,scope,sessionId}' = ?",
                        session.id().toString());
        return search(range, own, size, after);
    }

    /** A quote that nobody executed is not found. */
    public Uni<Optional<Listed>> inProject(String projectId, UUID id) {
        return read(new Conditions().and("id = ? and project_id = ? and acceptance is not null", id, projectId), "", 1)
                .map(found -> found.stream().findFirst());
    }

    /**
     * Reads one page.
     *
     * @param range conditions that an index answers
     * @param tests conditions that are tested row by row
     */
    public Uni<Found> search(Conditions range, Conditions tests, int size, Optional<Position> after) {
        after.ifPresent(last -> range.and("(created_at, id) < (?, ?)", last.preparedAt(), last.id()));
        Uni<Optional<Position>> lastSearched =
                tests.isEmpty() ? Uni.createFrom().item(Optional.empty()) : lastSearched(range);
        return lastSearched.chain(end -> {
            end.ifPresent(last -> range.and("(created_at, id) >= (?, ?)", last.preparedAt(), last.id()));
            return read(range.and(tests), NEWEST_FIRST, size + 1).map(listed -> {
                boolean more = listed.size() > size;
                Optional<Position> next =
                        more ? Optional.of(listed.get(size - 1).position()) : end;
                return new Found(
                        more ? listed.subList(0, size) : listed,
                        new Page(size, next.map(Position::cursor).orElse(null)));
            });
        });
    }

    /** Empty if the range is short enough to be searched to its end. */
    private Uni<Optional<Position>> lastSearched(Conditions range) {
        return Sql.first(
                database,
                "select created_at, id from txn where " + range.sql() + NEWEST_FIRST + " limit 1 offset "
                        + (MAX_SEARCHED - 1),
                row -> new Position(Sql.instant(row, "created_at"), row.getUUID("id")),
                range.arguments());
    }

    private Uni<List<Listed>> read(Conditions where, String order, int limit) {
        return Sql.list(database, SELECT + where.sql() + order + " limit " + limit, Listed::read, where.arguments());
    }

    private static Conditions acceptedOf(KeyIdentity wallet, AnyNetwork network) {
        return new Conditions()
                .and("wallet_id = ? and network = ? and acceptance is not null", wallet.id(), network.id());
    }
}
