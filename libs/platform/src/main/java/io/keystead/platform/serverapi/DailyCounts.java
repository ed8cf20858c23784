package io.keystead.platform.serverapi;

import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * How often something happened on each of the last UTC days.
 *
 * @param data newest first, with today and the days that have none
 * @param complete false if there were more than a request counts. The list then ends early, and its last count is too low
 */
public record DailyCounts(List<Day> data, boolean complete) {
    private static final int USUAL_DAYS = 30;
    private static final int MAX_DAYS = 366;
    private static final int MAX_COUNTED = 1_000_000;

    private static final String COUNT = """
            select (created_at at time zone 'UTC')::date, count(*)
            from (select created_at from (%s) times order by created_at desc limit $3) newest group by 1""";

    public record Day(LocalDate day, long count) {}

    /**
     * Counts over the query's parameter {@code days}.
     *
     * @param times selects {@code created_at} of the project $1 from the time $2 on, by an index on those two. Only
     *     its newest $3 rows are needed
     */
    public static Uni<DailyCounts> read(SqlClient database, String times, String projectId, Query query) {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        LocalDate first = today.minusDays(query.count("days", USUAL_DAYS, MAX_DAYS) - 1L);
        return Sql.list(
                        database,
                        COUNT.formatted(times),
                        row -> new Day(row.getLocalDate(0), row.getLong(1)),
                        projectId,
                        first.atStartOfDay(ZoneOffset.UTC).toInstant(),
                        MAX_COUNTED + 1L)
                .map(found -> of(found, first, today, MAX_COUNTED));
    }

    static DailyCounts of(List<Day> found, LocalDate first, LocalDate today, long maxCounted) {
        var counts = new TreeMap<LocalDate, Long>();
        found.forEach(day -> counts.put(day.day(), day.count()));
        boolean complete = found.stream().mapToLong(Day::count).sum() <= maxCounted;
        LocalDate oldest = complete ? first : counts.firstKey();
        return new DailyCounts(
                Stream.iterate(today, day -> !day.isBefore(oldest), day -> day.minusDays(1))
                        .map(day -> new Day(day, counts.getOrDefault(day, 0L)))
                        .toList(),
                complete);
    }
}
