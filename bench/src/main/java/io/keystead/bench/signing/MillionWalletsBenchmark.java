package io.keystead.bench.signing;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Memory;
import io.keystead.bench.measure.Ratio;
import io.keystead.bench.measure.Work;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Signing with a million users, credentials and wallets stored. */
public final class MillionWalletsBenchmark {
    private static final int WALLETS = 1_000_000;
    private static final int WARM_UP_PAIRS = 12;
    private static final int PAIRS = 40;
    private static final Duration LONG_RUN = Duration.ofMinutes(10);

    private MillionWalletsBenchmark() {}

    /**
     * Two stacks take short turns, since the machine's speed drifts by more than the difference between them. Work that one
     * does in the background slows the other's turns too, so the CPU of each is counted over the whole run.
     */
    public static void besideFew() {
        try (LaunchedStack few = new LaunchedStack();
                LaunchedStack million = new LaunchedStack()) {
            fill(million);
            Round.byTurns(million.url(), few.url(), WARM_UP_PAIRS);
            Usage fewBefore = Usage.of(few);
            Usage millionBefore = Usage.of(million);

            List<Round.Pair> pairs = Round.byTurns(million.url(), few.url(), PAIRS);

            report("With few wallets", pairs.stream().map(Round.Pair::second).toList(), few, fewBefore);
            report("With a million", pairs.stream().map(Round.Pair::first).toList(), million, millionBefore);
            System.out.println("The rate with a million to that with few: "
                    + Ratio.meanOf(pairs.stream().map(Round.Pair::ratio).toList()));
        }
    }

    /** Ten minutes of load on one stack, for what it costs and how much memory it comes to. */
    public static void atLength() {
        try (LaunchedStack stack = new LaunchedStack();
                Database database = stack.database()) {
            fill(stack);
            Round.against(stack.url(), SigningBenchmark.WARM_UP_ROUNDS);
            Usage before = Usage.of(stack);
            long started = System.nanoTime();
            List<Round> rounds = new ArrayList<>();
            while (Work.secondsSince(started) < LONG_RUN.toSeconds()) {
                List<Round> stretch = Round.against(stack.url(), 8);
                System.out.printf("After %.0f s: %s%n", Work.secondsSince(started), Round.median(stretch));
                rounds.addAll(stretch);
            }
            report("With a million", rounds, stack, before);
            System.out.println("Peak resident memory: " + Memory.peaks(stack.info()));
            System.out.printf(
                    "An audit record takes %s bytes%n",
                    database.value(
                            "select pg_total_relation_size('signing.audit_record') / count(*) from signing.audit_record"));
        }
    }

    private static void fill(LaunchedStack stack) {
        try (Database database = stack.database()) {
            System.out.printf(
                    "A stored user, credential and wallet take %,d bytes%n", StoredWallets.add(database, WALLETS));
        }
    }

    private static void report(String title, List<Round> rounds, LaunchedStack stack, Usage before) {
        stack.awaitEmptyOutbox();
        System.out.printf("%s, the median of %d rounds: %s%n", title, rounds.size(), Round.median(rounds));
        System.out.print(Usage.of(stack).forEachSignatureSince(before).indent(2));
    }
}
