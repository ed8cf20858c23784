package io.keystead.devstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.dev.Polling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the running replicas log about the next change of their settings file. */
final class SettingsOutcomes {
    static final String REFUSED = "The changed settings were refused";

    /** It ends with the line, or with the message's field in a log of JSON. */
    private static final Pattern OUTCOME = Pattern.compile("(?m)The changed settings .*?(?=\",\"|$)");

    private final Map<Replica, Long> logSizes = new LinkedHashMap<>();

    SettingsOutcomes(List<Replica> replicas) {
        replicas.stream()
                .filter(Replica::isAlive)
                .forEach(replica -> logSizes.put(replica, replica.log().toFile().length()));
    }

    /** One for each replica. */
    List<String> await() {
        return logSizes.entrySet().stream()
                .map(log -> Polling.until(
                                log.getKey().name() + " to read its settings",
                                Duration.ofSeconds(30),
                                () -> outcome(log.getKey(), log.getValue()),
                                Optional::isPresent)
                        .orElseThrow())
                .toList();
    }

    private static Optional<String> outcome(Replica replica, long from) {
        try (InputStream log = Files.newInputStream(replica.log())) {
            log.skipNBytes(from);
            return OUTCOME.matcher(new String(log.readAllBytes(), UTF_8))
                    .results()
                    .map(MatchResult::group)
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
