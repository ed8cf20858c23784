package io.keystead.acceptance.compatibility;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;

/** Moves every time in a recording by the same amount, so that it seems to have ended a moment ago. */
record TimeShift(Duration by, LocalDate day) {
    private static final Pattern TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)([ T])(\\d\\d:\\d\\d:\\d\\d)");
    private static final Pattern SQL_DATE = Pattern.compile("'\\d{4}-\\d\\d-\\d\\d'");

    /** Sponsor budgets count by the UTC day. A recording that would span midnight is moved to just before it. */
    static TimeShift of(Instant started, Instant stopped, Instant now) {
        Instant midnight = now.truncatedTo(ChronoUnit.DAYS);
        boolean spansMidnight =
                now.minus(Duration.between(started, stopped)).minusSeconds(2).isBefore(midnight);
        Instant end = spansMidnight ? midnight.minusSeconds(2) : now;
        return new TimeShift(
                Duration.ofSeconds(Duration.between(stopped, end).toSeconds()),
                LocalDate.ofInstant(end, ZoneOffset.UTC));
    }

    /** For JSON and for SQL. A time's fraction and zone stay as they are written. */
    String applyTo(String text) {
        String shifted = TIME.matcher(text)
                .replaceAll(time -> LocalDateTime.parse(time.group(1) + "T" + time.group(3))
                        .plus(by)
                        .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                        .replace("T", time.group(2)));
        return SQL_DATE.matcher(shifted).replaceAll("'" + day + "'");
    }
}
