package io.keystead.bench;

import io.keystead.bench.indexing.IndexingBenchmark;
import io.keystead.bench.indexing.ReadBenchmark;
import io.keystead.bench.sending.FaultRun;
import io.keystead.bench.sending.SendingBenchmark;
import io.keystead.bench.verdicts.HttpVerdicts;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code bench/run} starts. */
public final class Main {
    private static final String USAGE =
            "Usage: bench/run faults [SEED] | sending | indexing [BLOCKS] | indexing-alone [BLOCKS] | reads | verdicts | verdicts-http | starknet";

    private Main() {}

    public static void main(String[] words) throws Exception {
        Optional<Integer> number = Stream.of(words).skip(1).findFirst().map(Integer::valueOf);
        switch (words.length == 0 ? "" : words[0]) {
            case "faults" -> {
                FaultRun.Report report = new FaultRun(number.orElse(1), 50, 40).run();
                System.out.println(report);
                System.exit(report.problems().isEmpty() ? 0 : 1);
            }
            case "sending" -> SendingBenchmark.run();
            case "indexing" -> IndexingBenchmark.run(number.orElse(1000), true);
            case "indexing-alone" -> IndexingBenchmark.run(number.orElse(1000), false);
            case "reads" -> ReadBenchmark.run();
            case "verdicts" -> org.openjdk.jmh.Main.main(new String[] {"VerdictBenchmark"});
            case "starknet" -> org.openjdk.jmh.Main.main(new String[] {"StarknetBenchmark"});
            case "verdicts-http" -> HttpVerdicts.run();
            default -> {
                System.err.println(USAGE);
                System.exit(2);
            }
        }
        System.exit(0);
    }
}
