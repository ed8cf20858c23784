package io.keystead.acceptance.compatibility.surface;

import io.keystead.testbed.Folders;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * A part of the public API, written out as one fact to a line. A later release must keep every line and may add others.
 * It is the other way round for a line {@code X requires Y}, which says what a caller must supply: such a line may go, and
 * none may be added for an X that was released.
 */
public enum Surface {
    JAVA_CLIENT(() -> JavaApi.ofLibrary("client")),
    JAVA_EVM(() -> JavaApi.ofLibrary("evm")),
    JAVA_STARKNET(() -> JavaApi.ofLibrary("starknet")),
    BROWSER_SDK(() -> SdkApi.of(Folders.repositoryRoot().resolve("sdk"))),
    ROUTES(Descriptions::routes),
    EVENTS(Descriptions::events),
    SETTINGS(YamlSettings::today),
    ENVIRONMENT(ProcessSettings::variables),
    COMMANDS(ProcessSettings::commands),
    MIGRATIONS(Migrations::today);

    static final String REQUIRES = " requires ";

    @SuppressWarnings("ImmutableEnumChecker") // The readers hold no state.
    private final Callable<Set<String>> reader;

    Surface(Callable<Set<String>> reader) {
        this.reader = reader;
    }

    /** The ways in which a program written for {@code released} could fail on {@code today}. */
    public static List<String> breaks(Set<String> released, Set<String> today) {
        Stream<String> gone = released.stream()
                .filter(line -> !line.contains(REQUIRES) && !today.contains(line))
                .map(line -> "Gone or changed: " + line);
        Stream<String> demanded = today.stream()
                .filter(line -> line.contains(REQUIRES) && !released.contains(line))
                .filter(line -> released.contains(line.substring(0, line.indexOf(REQUIRES))))
                .map(line -> "Newly required: " + line);
        return Stream.concat(gone, demanded).sorted().toList();
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
    }

    public Set<String> today() {
        try {
            return reader.call();
        } catch (Exception e) {
            throw new IllegalStateException("Today's " + fileName() + " could not be worked out", e);
        }
    }
}
