package io.keystead.platform.doctor;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.mail.EmailAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command line of the check mode.
 *
 * @param timeLimit for each step of a check
 * @param mailTo who gets a test mail, or null if none may be sent
 */
public record DoctorOptions(Duration timeLimit, @Nullable EmailAddress mailTo) {
    private static final String USAGE =
            "A service takes no arguments, or: doctor [--timeout SECONDS] [--mail-to ADDRESS]";
    private static final int MAX_SECONDS = 600;

    static DoctorOptions parse(List<String> words) {
        var rest = new ArrayDeque<>(words);
        require("doctor".equals(rest.poll()), USAGE);
        Duration timeLimit = Duration.ofSeconds(30);
        EmailAddress mailTo = null;
        while (!rest.isEmpty()) {
            String[] flag = rest.pop().split("=", 2);
            String value = (flag.length == 2 ? flag[1] : rest.isEmpty() ? "" : rest.pop()).strip();
            switch (flag[0]) {
                case "--timeout" -> timeLimit = seconds(value);
                case "--mail-to" ->
                    mailTo = EmailAddress.parse(value)
                            .orElseThrow(() -> new InvalidConfigException("--mail-to must be an email address."));
                default -> throw new InvalidConfigException(USAGE);
            }
        }
        return new DoctorOptions(timeLimit, mailTo);
    }

    private static Duration seconds(String value) {
        int seconds = value.matches("\\d{1,3}s?") ? Integer.parseInt(value.replace("s", "")) : 0;
        require(seconds >= 1 && seconds <= MAX_SECONDS, "--timeout must be from 1 to " + MAX_SECONDS + " seconds.");
        return Duration.ofSeconds(seconds);
    }
}
