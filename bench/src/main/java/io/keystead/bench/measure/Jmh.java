package io.keystead.bench.measure;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs a class of JMH benchmarks. */
public final class Jmh {
    private Jmh() {}

    /** Ends with the ratio of each method {@code x} to {@code xPeer}, where there is one. */
    public static void run(String className) throws RunnerException {
        Map<String, Double> scores = new TreeMap<>();
        new Runner(new OptionsBuilder().include(className).build())
                .run()
                .forEach(result -> scores.put(
                        result.getParams().getBenchmark().replaceAll(".*\\.", ""),
                        result.getPrimaryResult().getScore()));
        scores.forEach((name, score) -> Optional.ofNullable(scores.get(name + "Peer"))
                .ifPresent(peer ->
                        System.out.printf("Keystead to its peer, %s: %.1f times the rate%n", name, score / peer)));
    }
}
