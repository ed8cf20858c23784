package io.keystead.bench.signing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.bench.measure.NodeScript;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the load generator measured over one round of requests. */
record Round(int perSecond, double p50Ms, double p99Ms) {
    private static final int REQUESTS = 10_000;
    private static final int REQUESTS_IN_A_TURN = 5_000;
    private static final int CONNECTIONS = 64;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A round against each of two servers, one straight after the other. */
    record Pair(Round first, Round second) {
        double ratio() {
            return (double) first.perSecond / second.perSecond;
        }
    }

    /** New users sign in, and one more round goes first to warm up. */
    static List<Round> against(String url, int rounds) {
        return run("signing/load.ts", url, REQUESTS, CONNECTIONS, rounds);
    }

    /** The users that {@link #signUp} left in the file take turns. */
    static List<Round> against(String url, int rounds, Path users) {
        return run("signing/load.ts", url, REQUESTS, CONNECTIONS, rounds, users);
    }

    static List<Pair> byTurns(String first, String second, int pairs) {
        List<Round> rounds = run("signing/turns.ts", first, second, REQUESTS_IN_A_TURN, CONNECTIONS, pairs);
        return IntStream.range(0, pairs)
                .mapToObj(pair -> new Pair(rounds.get(2 * pair), rounds.get(2 * pair + 1)))
                .toList();
    }

    static void signUp(String url, int count, Path users) {
        NodeScript.run("signing/sign-up.ts", url, count, CONNECTIONS, users);
    }

    /** The median of each figure. */
    static Round median(List<Round> rounds) {
        return new Round(
                (int) median(rounds, Round::perSecond), median(rounds, Round::p50Ms), median(rounds, Round::p99Ms));
    }

    String comparedWith(Round other) {
        return "%.2f times the rate, %.2f times the p99"
                .formatted((double) perSecond / other.perSecond, p99Ms / other.p99Ms);
    }

    @Override
    public String toString() {
        return "%,d a second, p50 %.1f ms, p99 %.1f ms".formatted(perSecond, p50Ms, p99Ms);
    }

    private static double median(List<Round> rounds, ToDoubleFunction<Round> figure) {
        return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
    }

    private static List<Round> run(String script, Object... arguments) {
        return NodeScript.run(script, arguments).stream().map(Round::parse).toList();
    }

    private static Round parse(String line) {
        try {
            return JSON.readValue(line, Round.class);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("The load generator printed " + line, e);
        }
    }
}
