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
import java.util.function.Supplier;

/** Authenticated signatures a second through the whole stack, as {@code ./keystead up} runs it, beside one Node process. */
public final class SigningBenchmark {
    private static final int ROUNDS = 5;
    /** On two busy cores the JVMs take this long to compile the path. */
    private static final int WARM_UP_ROUNDS = 12;

    private static final int STORED_WALLETS = 1_000_000;
    /** Three times as many as any cache holds. */
    private static final int CROWD = 30_000;

    private static final Duration PHASE = Duration.ofSeconds(200);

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

    /** Ten minutes of load: on an almost empty database, with a million wallets stored, and then from a crowd of users. */
    public static void atLength() {
        try (LaunchedStack stack = new LaunchedStack();
                Database database = stack.database()) {
            Supplier<List<Round>> handful = () -> Round.against(stack.url(), 8);
            Round.against(stack.url(), WARM_UP_ROUNDS);
            Round few = loadFor(stack, database, "With few wallets", handful);
            System.out.printf(
                    "A stored user, credential and wallet take %,d bytes%n",
                    StoredWallets.add(database, STORED_WALLETS));
            Round many = loadFor(stack, database, "With a million wallets", handful);
            System.out.println("A million wallets to few: " + many.comparedWith(few));
            Path users = signUpCrowd(stack);
            Round spread = loadFor(stack, database, "From the crowd", () -> Round.against(stack.url(), 8, users));
            System.out.println("The crowd to few: " + spread.comparedWith(few));
            System.out.println("Peak resident memory: " + Usage.peakMemory(stack));
            System.out.printf(
                    "An audit record takes %s bytes%n",
                    database.value(
                            "select pg_total_relation_size('signing.audit_record') / count(*) from signing.audit_record"));
        }
    }

    private static Path signUpCrowd(LaunchedStack stack) {
        Path users = stack.folder().resolve("users.json");
        long started = System.nanoTime();
        Round.signUp(stack.url(), CROWD, users);
        System.out.printf(
                "%,d users signed in by mail and made a wallet: %.0f a second%n",
                CROWD, CROWD / Work.secondsSince(started));
        return users;
    }

    private static Round loadFor(LaunchedStack stack, Database database, String title, Supplier<List<Round>> load) {
        Map<String, Duration> before = Usage.cpu(stack);
        long signedBefore = signatures(database);
        long started = System.nanoTime();
        List<Round> rounds = new ArrayList<>();
        while (Work.secondsSince(started) < PHASE.toSeconds()) {
            rounds.addAll(load.get());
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
