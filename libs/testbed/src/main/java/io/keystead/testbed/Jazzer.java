package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Fuzzes a class's {@code fuzzerTestOneInput} in a JVM of its own. Only the {@code fuzz} profile has Jazzer itself. */
public final class Jazzer {
    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 30);
    /** The first input also waits while Jazzer instruments the classes that it loads. */
    private static final int SECONDS_PER_INPUT = 30;

    private static final String INSTRUMENTED = "io.keystead.**:com.esaulpaugh.**";
    private static final Pattern WORD = Pattern.compile("[\\w$*.\\[\\]-]{2,66}");

    /** What a parser of JSON or YAML tends to forget, in the escapes of libFuzzer's dictionaries. */
    private static final List<String> EDGE_VALUES =
            List.of("null", "null,", "[]", "{}", "1e999", "1e9999999999", "-0", "\\\\u0000", "\\\\ud800");

    private Jazzer() {}

    /** Fails on the first finding. Its input, the log and the corpus stay in the module's {@code target/fuzz}. */
    public static void fuzz(Class<?> target, Stream<String> seeds) throws IOException {
        fuzzBytes(target, seeds.distinct().map(seed -> seed.getBytes(UTF_8)));
    }

    /** The same, for seeds that are not text. */
    public static void fuzzBytes(Class<?> target, Stream<byte[]> seeds) throws IOException {
        Path folder = Path.of("target/fuzz", target.getSimpleName()).toAbsolutePath();
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        List<byte[]> inputs = seeds.toList();
        for (int i = 0; i < inputs.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), inputs.get(i));
        }
        // Whole words of the seeds, so that a mutation can put one type or keyword in the place of another.
        Stream<String> ofSeeds = inputs.stream()
                .flatMap(seed -> WORD.matcher(new String(seed, UTF_8)).results())
                .map(MatchResult::group);
        Path words = Files.write(
                folder.resolve("dictionary"),
                Stream.concat(ofSeeds, EDGE_VALUES.stream())
                        .map(word -> '"' + word + '"')
                        .distinct()
                        .toList());
        var command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + target.getName(),
                        "--instrumentation_includes=" + INSTRUMENTED,
                        // Otherwise Jazzer rewrites every library, which is slow, and fails on Netty's use of Unsafe.
                        "--custom_hook_includes=" + INSTRUMENTED,
                        "-max_total_time=" + SECONDS,
                        "-timeout=" + SECONDS_PER_INPUT,
                        "-max_len=8192",
                        "-len_control=0",
                        "-dict=" + words,
                        corpus.toString())
                .directory(folder.toFile());
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Path log = folder.resolve("jazzer.log");
        try (var jazzer = new ChildProcess("Jazzer", command, log)) {
            int status = jazzer.awaitExit(Duration.ofSeconds(SECONDS).plusMinutes(2));
            List<String> report = jazzer.output()
                    .lines()
                    .dropWhile(line -> !line.startsWith("==") && !line.startsWith("Done "))
                    .toList();
            if (status != 0 || report.isEmpty()) {
                throw new AssertionError("See " + log + "\n" + String.join("\n", report));
            }
            System.out.println(target.getSimpleName() + ": " + report.get(0));
        }
    }
}
