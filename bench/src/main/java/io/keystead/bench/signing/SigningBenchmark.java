package io.keystead.bench.signing;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.NodeScript;
import io.keystead.bench.measure.Work;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Loopback;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Authenticated signatures a second through the whole stack, as {@code ./keystead up} runs it, beside one Node process. */
public final class SigningBenchmark {
    private static final int ROUNDS = 5;
    /** On two busy cores the JVMs take this long to compile the path. */
    private static final int WARM_UP_ROUNDS = 5;

    /** Twice as many as any cache holds. */
    private static final int CROWD = 20_000;

    private static final int CROWD_TURNS = 3;
    private static final int STORED_WALLETS = 1_000_000;
    private static final Duration LONG_RUN = Duration.ofMinutes(10);

    private SigningBenchmark() {}

    /** The two take turns, on the same Postgres. */
    public static void besideBaseline() {
        int port = Loopback.freePort();
        try (LaunchedStack stack = new LaunchedStack();
                ChildProcess baseline = launchBaseline(stack, port)) {
            baseline.awaitReady(() -> baseline.output().contains("Listening"), Duration.ofMinutes(1));
            System.out.println("Keystead's rate while it warms up: "
                    + Round.against(stack.url(), WARM_UP_ROUNDS).stream()
                            .map(Round::perSecond)
                            .toList());
            Round.against(Loopback.httpUrl(port), 1);
            List<Round> ours = new ArrayList<>();
            List<Round> theirs = new ArrayList<>();
            for (int turn = 1; turn <= ROUNDS; turn++) {
                ours.addAll(Round.against(stack.url(), 1));
                awaitEmptyOutbox(stack);
                theirs.addAll(Round.against(Loopback.httpUrl(port), 1));
                System.out.printf(
                        "Turn %d. Keystead: %s. Baseline: %s%n", turn, ours.get(turn - 1), theirs.get(turn - 1));
            }
            System.out.println("Keystead to the baseline, by medians: "
                    + Round.median(ours).comparedWith(Round.median(theirs)));
        }
    }

    /** The same load from 64 users, and from a crowd. In a turn each member signs once, and the second half is timed. */
    public static void fromACrowd() {
        try (LaunchedStack stack = new LaunchedStack()) {
            Path users = stack.folder().resolve("users.json");
            long started = System.nanoTime();
            Round.signUp(stack.url(), CROWD, users);
            System.out.printf(
                    "%,d users signed in by mail and made a wallet: %.0f a second%n",
                    CROWD, CROWD / Work.secondsSince(started));
            Round.against(stack.url(), 2, users);
            List<Round> few = new ArrayList<>();
            List<Round> crowd = new ArrayList<>();
            for (int turn = 1; turn <= CROWD_TURNS; turn++) {
                few.addAll(Round.against(stack.url(), 1));
                crowd.addAll(Round.against(stack.url(), 1, users));
                System.out.printf("Turn %d. Few: %s. Crowd: %s%n", turn, few.get(turn - 1), crowd.get(turn - 1));
            }
            System.out.println(
                    "The crowd to few, by medians: " + Round.median(crowd).comparedWith(Round.median(few)));
            System.out.println("Peak resident memory: " + Usage.peakMemory(stack));
        }
    }

    /** Ten minutes of load: the first half on an almost empty database, the second with a million wallets stored. */
    public static void atLength() {
        try (LaunchedStack stack = new LaunchedStack();
                Database database = stack.database()) {
            Round few = loadFor(stack, database, "With few wallets");
            System.out.printf(
                    "A stored user, credential and wallet take %,d bytes%n",
                    StoredWallets.add(database, STORED_WALLETS));
            Round many = loadFor(stack, database, "With a million wallets");
            System.out.println("A million wallets to few: " + many.comparedWith(few));
            System.out.println("Peak resident memory: " + Usage.peakMemory(stack));
            System.out.printf(
                    "An audit record takes %s bytes%n",
                    database.value(
                            "select pg_total_relation_size('signing.audit_record') / count(*) from signing.audit_record"));
        }
    }

    private static Round loadFor(LaunchedStack stack, Database database, String title) {
        Map<String, Duration> before = Usage.cpu(stack);
        long signedBefore = signatures(database);
        long started = System.nanoTime();
        List<Round> rounds = new ArrayList<>();
        while (Work.secondsSince(started) < LONG_RUN.dividedBy(2).toSeconds()) {
            rounds.addAll(Round.against(stack.url(), 8));
        }
        awaitEmptyOutbox(stack);
        long signed = signatures(database) - signedBefore;
        System.out.printf(
                "%s, the median of %d rounds: %s. CPU for each of %,d signatures:%n",
                title, rounds.size(), Round.median(rounds), signed);
        Usage.cpu(stack)
                .forEach((part, used) -> System.out.printf(
                        "  %s: %d us%n",
                        part,
                        used.minus(before.getOrDefault(part, Duration.ZERO))
                                        .dividedBy(signed)
                                        .toNanos()
                                / 1000));
        return Round.median(rounds);
    }

    private static long signatures(Database database) {
        return Long.parseLong(database.value("select count(*) from signing.audit_record"));
    }

    /** A rate that left its events behind could not be kept up. */
    private static void awaitEmptyOutbox(LaunchedStack stack) {
        try (Database database = stack.database()) {
            Work.until(
                    "the outbox to empty",
                    Duration.ofSeconds(5),
                    () -> database.value("select id from signing.outbox limit 1")
                            .isEmpty());
        }
    }

    private static ChildProcess launchBaseline(LaunchedStack stack, int port) {
        ProcessBuilder command = NodeScript.command("signing/baseline.ts", port);
        command.environment().put("DATABASE_URL", stack.info().postgresUrl());
        return new ChildProcess("the baseline", command, stack.folder().resolve("baseline.log"));
    }
}
