package io.keystead.testbed;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a test does about geth or starknet-devnet not being installed. */
public final class MissingNode {
    private static final String SWITCH = "KEYSTEAD_REQUIRE_NODES";
    private static final Set<String> OFF = Set.of("", "0", "false", "no", "off");

    private MissingNode() {}

    /** Prints and returns why {@code what} is skipped. With {@code KEYSTEAD_REQUIRE_NODES=1} it fails the test instead. */
    public static String skip(String what, String program) {
        String notice = notice(what, program, System.getenv());
        System.err.println(notice);
        return notice;
    }

    static String notice(String what, String program, Map<String, String> environment) {
        String cause =
                "%s on %s, which is not installed. To have it: %s".formatted(what, program, Programs.INSTALL_NODES);
        if (!OFF.contains(environment.getOrDefault(SWITCH, "").strip().toLowerCase(Locale.ROOT))) {
            throw new AssertionError(SWITCH + " forbids skipping " + cause);
        }
        return "SKIPPED: " + cause;
    }
}
