package io.keystead.bench.load;

import io.keystead.bench.measure.Work;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** How many of the things that a rule is about keep it. {@code examples} are a few that do not. */
public record Check(String what, long found, long expected, List<String> examples) {
    private static final Duration PATIENCE = Duration.ofSeconds(75);
    private static final int EXAMPLES = 3;

    public Check(String what, long found, long expected) {
        this(what, found, expected, List.of());
    }

    /** A thing whose test throws does not keep the rule. */
    public static <T> Check of(String what, Collection<T> expected, Predicate<T> rule) {
        return within(Duration.ZERO, what, expected, rule);
    }

    /** Tests again what does not keep the rule yet, for longer than any lease lasts. */
    public static <T> Check eventually(String what, Collection<T> expected, Predicate<T> rule) {
        return within(PATIENCE, what, expected, rule);
    }

    /** Prints each check, and answers whether all of them hold. */
    public static boolean report(List<Check> checks) {
        checks.forEach(System.out::println);
        return checks.stream().allMatch(Check::holds);
    }

    /** A run in which nothing happened proves nothing. */
    public boolean holds() {
        return expected > 0 && found == expected;
    }

    @Override
    public String toString() {
        return "%s %,d of %,d %s%s"
                .formatted(
                        holds() ? "ok    " : "FAILED",
                        found,
                        expected,
                        what,
                        examples.isEmpty() ? "" : ". Not: " + examples);
    }

    private record Failure<T>(T thing, String cause) {}

    private static <T> Check within(Duration patience, String what, Collection<T> expected, Predicate<T> rule) {
        long started = System.nanoTime();
        List<Failure<T>> failures = failures(expected, rule);
        while (!failures.isEmpty() && System.nanoTime() - started < patience.toNanos()) {
            Work.pause(1000);
            failures = failures(failures.stream().map(Failure::thing).toList(), rule);
        }
        return new Check(
                what,
                (long) expected.size() - failures.size(),
                expected.size(),
                failures.stream()
                        .limit(EXAMPLES)
                        .map(failure -> failure.thing() + failure.cause())
                        .toList());
    }

    private static <T> List<Failure<T>> failures(Collection<T> things, Predicate<T> rule) {
        List<Failure<T>> failures = new ArrayList<>();
        for (T thing : things) {
            try {
                if (!rule.test(thing)) {
                    failures.add(new Failure<>(thing, ""));
                }
            } catch (RuntimeException e) {
                failures.add(new Failure<>(thing, " (" + e.getMessage() + ")"));
            }
        }
        return failures;
    }
}
