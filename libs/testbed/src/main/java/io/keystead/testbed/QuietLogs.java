package io.keystead.testbed;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Turns down the embedded servers, which log thousands of lines at INFO. */
final class QuietLogs {
    // java.util.logging holds loggers weakly, and would forget the levels.
    private static final Set<Logger> KEPT = ConcurrentHashMap.newKeySet();

    private QuietLogs() {}

    static void errorsOnly(String... categories) {
        for (String category : categories) {
            Logger logger = Logger.getLogger(category);
            logger.setLevel(Level.SEVERE);
            KEPT.add(logger);
        }
    }
}
