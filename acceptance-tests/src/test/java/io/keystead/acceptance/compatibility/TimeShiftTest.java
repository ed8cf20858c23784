package io.keystead.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeShiftTest {
    private static final Instant STARTED = Instant.parse("2026-03-01T10:00:00Z");
    private static final Instant STOPPED = Instant.parse("2026-03-01T10:02:00Z");
    private static final String ROW =
            "('2026-03-01 10:00:00.25+00', '2026-03-01', '{\"at\":\"2026-03-02T10:02:00Z\"}')";

    @ParameterizedTest
    @CsvSource({
        "2041-07-15T08:30:00Z, 2041-07-15 08:28:00, 2041-07-15, 2041-07-16T08:30:00",
        "2020-02-28T23:59:59Z, 2020-02-28 23:57:59, 2020-02-28, 2020-02-29T23:59:59",
        "2030-01-01T00:01:00Z, 2029-12-31 23:57:58, 2029-12-31, 2030-01-01T23:59:58"
    })
    void theRecordingEndsJustBeforeNowAndLiesWithinOneDay(Instant now, String first, String day, String deadline) {
        assertThat(TimeShift.of(STARTED, STOPPED, now).applyTo(ROW))
                .isEqualTo("('%s.25+00', '%s', '{\"at\":\"%sZ\"}')", first, day, deadline);
    }
}
