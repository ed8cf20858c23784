package io.keystead.acceptance.descriptions;

import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the event types in the services' source: every dotted name in a file that has to do with events. */
final class EventTypes {
    private static final Pattern ABOUT_EVENTS = Pattern.compile("events\\.Event;|[a-z]Events\\.|\\bevents\\.\\w+\\(\"");
    private static final Pattern DOTTED = Pattern.compile("\"(?!keystead\\.)([a-z][a-z-]*\\.[a-z.-]*)\"");
    private static final Pattern CONSTANT = Pattern.compile("(?m)^    ([A-Z_]+)[,;]$");
    private static final String REGISTRY = "trustlist.";

    /** These are completed by the name of a state. Any other beginning is reported as it stands. */
    private static final Map<String, String> STATES =
            Map.of("approval.", "approvals/ApprovalState.java", "transaction.", "model/TransactionState.java");

    private EventTypes() {}

    static Set<String> inTheSource() throws IOException {
        var types = new TreeSet<String>();
        for (String service : List.of("auth", "signing", "trustlist", "indexer")) {
            try (Stream<Path> files = Files.walk(sources(service))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String source = Files.readString(file);
                    if (ABOUT_EVENTS.matcher(source).find()) {
                        for (String name : matches(DOTTED, source).toList()) {
                            types.addAll(complete(name, file));
                        }
                    }
                }
            }
        }
        return types;
    }

    private static List<String> complete(String name, Path file) throws IOException {
        if (STATES.containsKey(name)) {
            return matches(CONSTANT, Files.readString(sources("signing").resolve(STATES.get(name))))
                    .map(state -> name + state.toLowerCase(Locale.ROOT))
                    .toList();
        }
        if (file.getParent().endsWith("trustlist/registry")) {
            return name.equals(REGISTRY) ? List.of() : List.of(REGISTRY + name);
        }
        return List.of(name);
    }

    private static Stream<String> matches(Pattern pattern, String source) {
        return pattern.matcher(source).results().map(match -> match.group(1));
    }

    private static Path sources(String service) {
        return Folders.repositoryRoot().resolve(service + "-service/src/main/java/io/keystead/" + service);
    }
}
