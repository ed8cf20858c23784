package io.keystead.platform.serverapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.serverapi.DailyCounts.Day;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class DailyCountsTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 1, 2);
    private static final List<Day> FOUND = List.of(daysAgo(2, 7), daysAgo(0, 3));

    @Test
    void everyDayIsListedNewestFirst() {
        assertThat(DailyCounts.of(FOUND, TODAY.minusDays(3), TODAY, 10))
                .isEqualTo(new DailyCounts(List.of(daysAgo(0, 3), daysAgo(1, 0), daysAgo(2, 7), daysAgo(3, 0)), true));
    }

    @Test
    void daysThatWereNotReachedAreLeftOutAndNotShownAsZero() {
        assertThat(DailyCounts.of(FOUND, TODAY.minusDays(3), TODAY, 9))
                .isEqualTo(new DailyCounts(List.of(daysAgo(0, 3), daysAgo(1, 0), daysAgo(2, 7)), false));
    }

    private static Day daysAgo(int days, long count) {
        return new Day(TODAY.minusDays(days), count);
    }
}
