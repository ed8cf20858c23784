package io.keystead.bench.signing;

import io.keystead.bench.measure.Memory;
import io.keystead.bench.measure.NodeScript;
import io.keystead.bench.measure.Work;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Loopback;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Authenticated signatures a second through the whole stack, as {@code ./keystead up} runs it, beside one Node process. */
public final class SigningBenchmark {
    private static final int ROUNDS = 5;
    /** On two busy cores the JVMs take this long to compile the path. */
    static final int WARM_UP_ROUNDS = 5;

    /** Twice as many as any cache holds. */
    private static final int CROWD = 20_000;

    private static final int CROWD_TURNS = 3;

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
                stack.awaitEmptyOutbox();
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
            System.out.println("Peak resident memory: " + Memory.peaks(stack.info()));
        }
    }

    private static ChildProcess launchBaseline(LaunchedStack stack, int port) {
        ProcessBuilder command = NodeScript.command("signing/baseline.ts", port);
        command.environment().put("DATABASE_URL", stack.info().postgresUrl());
        return new ChildProcess("the baseline", command, stack.folder().resolve("baseline.log"));
    }
}
