package io.keystead.platform.config;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps {@link Settings} in step with their file. It reads the content, so a file that is replaced or relinked is noticed. */
final class SettingsReloader {
    private static final Logger LOG = Logger.getLogger(SettingsReloader.class);

    private final Path path;
    private final Consumer<SettingsFile> check;
    private final Settings settings;
    private Reading lastSeen;
    private Reading lastJudged;
    private volatile boolean refused;
    private volatile int awaitingRestart;

    /** Has the file's text, or why there is none. */
    private record Reading(@Nullable String text, String problem) {}

    /** Fails if the service cannot start with the file. */
    SettingsReloader(Path path, Consumer<SettingsFile> check) {
        this.path = path;
        this.check = check;
        lastSeen = read();
        lastJudged = lastSeen;
        settings = new Settings(parse(lastSeen));
    }

    Settings settings() {
        return settings;
    }

    boolean isRefused() {
        return refused;
    }

    /** How many of the file's settings are not in force until a restart. */
    int awaitingRestart() {
        return awaitingRestart;
    }

    /** A change counts once two polls in a row have read it, because a file that is half written may be valid. */
    synchronized void poll() {
        Reading now = read();
        boolean settled = now.equals(lastSeen);
        lastSeen = now;
        if (settled && !now.equals(lastJudged)) {
            lastJudged = now;
            judge(now);
        }
    }

    private void judge(Reading reading) {
        List<String> left = List.of();
        try {
            SettingsFile next = parse(reading);
            left = settings.needingRestart(next);
            settings.reload(next);
        } catch (RuntimeException e) {
            refused = true;
            // Only this kind of exception is known to quote no value.
            String cause = e instanceof InvalidConfigException
                    ? e.getMessage()
                    : e.getClass().getSimpleName();
            LOG.errorf("The changed settings were refused, and the last good ones stay: %s%s", cause, sentenceOn(left));
            return;
        }
        refused = false;
        awaitingRestart = left.size();
        LOG.logf(
                left.isEmpty() ? Logger.Level.INFO : Logger.Level.WARN,
                "The changed settings are in force%s",
                sentenceOn(left));
    }

    private static String sentenceOn(List<String> left) {
        return left.isEmpty() ? "" : ". These need a restart: " + String.join(", ", left);
    }

    private SettingsFile parse(Reading reading) {
        if (reading.text() == null) {
            throw new InvalidConfigException(reading.problem());
        }
        SettingsFile file = new YamlFile(path.toString(), System.getenv()).read(reading.text(), SettingsFile.class);
        check.accept(file);
        return file;
    }

    private Reading read() {
        try {
            return new Reading(YamlFile.textOf(path), "");
        } catch (InvalidConfigException e) {
            return new Reading(null, String.valueOf(e.getMessage()));
        }
    }
}
