package io.keystead.testbed;

/** The switch for the tests that would take an ordinary run past half an hour on two cores. */
public final class LongTests {
    public static final String SWITCH = "KEYSTEAD_LONG_TESTS";
    public static final String ON = "(?i)\\s*(1|true|yes|on)\\s*";
    public static final String SKIPPED =
            "SKIPPED: a long test. To run it, set " + SWITCH + "=1, or use .ci/run --no-skips";

    private LongTests() {}
}
