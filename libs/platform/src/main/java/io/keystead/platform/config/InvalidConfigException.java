package io.keystead.platform.config;

import java.util.List;
import java.util.function.Function;

/** A setting that the service cannot start with. The message never holds the setting's value. */
public final class InvalidConfigException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InvalidConfigException(String message) {
        super(message, null, false, false);
    }

    /** For a settings record's constructor; the reader adds the file, line and path. */
    public static void require(boolean condition, String problem) {
        if (!condition) {
            throw new InvalidConfigException(problem);
        }
    }

    public static <T> void requireDistinct(List<T> items, Function<T, ?> key, String what) {
        require(items.stream().map(key).distinct().count() == items.size(), "two entries have the same " + what);
    }
}
