package io.keystead.signing.limits;

import io.keystead.evm.InvalidValueException;
import io.keystead.platform.config.AllowanceSettings;
import io.keystead.platform.json.Inputs;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the length of a rolling window, such as {@code 1d}. */
public final class Periods {
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,9}) *([smhd])");

    private record Unit(String name, long seconds) {
        String letter() {
            return name.substring(0, 1);
        }
    }

    private static final List<Unit> UNITS =
            List.of(new Unit("day", 86_400), new Unit("hour", 3600), new Unit("minute", 60), new Unit("second", 1));

    private Periods() {}

    public static Duration parse(String written) {
        Matcher parts = WRITTEN.matcher(Inputs.keyword(written));
        if (!parts.matches()) {
            throw new InvalidValueException("must be a time such as 30s, 10m, 12h or 7d");
        }
        Unit unit = UNITS.stream()
                .filter(each -> each.letter().equals(parts.group(2)))
                .findFirst()
                .orElseThrow();
        Duration period = Duration.ofSeconds(Long.parseLong(parts.group(1)) * unit.seconds());
        if (!AllowanceSettings.isPeriod(period)) {
            throw new InvalidValueException("must be from 1s to " + AllowanceSettings.LONGEST_PERIOD.toDays() + "d");
        }
        return period;
    }

    /** In the largest unit that divides it. */
    public static String write(Duration period) {
        Unit unit = unitOf(period);
        return (period.toSeconds() / unit.seconds()) + unit.letter();
    }

    /** Such as "in any 24 hours". "In any day" would suggest a day of the calendar. */
    public static String inWords(Duration period) {
        Unit unit = period.equals(Duration.ofDays(1)) ? UNITS.get(1) : unitOf(period);
        long count = period.toSeconds() / unit.seconds();
        return "in any " + (count == 1 ? unit.name() : count + " " + unit.name() + "s");
    }

    private static Unit unitOf(Duration period) {
        return UNITS.stream()
                .filter(unit -> period.toSeconds() % unit.seconds() == 0)
                .findFirst()
                .orElseThrow();
    }
}
