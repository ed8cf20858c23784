package io.keystead.acceptance.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A program run from the repository's root, as a user would run it. */
public final class Command {
    private static final Duration LIMIT = Duration.ofMinutes(4);

    private Command() {}

    /** Its output goes to {@code target/NAME.log}. */
    public static ChildProcess start(String name, Map<String, String> environment, List<String> words) {
        Path root = Folders.repositoryRoot();
        var builder = new ProcessBuilder(words).directory(root.toFile());
        builder.environment().putAll(environment);
        return new ChildProcess(name, builder, root.resolve("acceptance-tests/target/" + name + ".log"));
    }

    /** The output of a program that must succeed. */
    public static String run(String name, Map<String, String> environment, List<String> words) {
        try (ChildProcess process = start(name, environment, words)) {
            int status = process.awaitExit(LIMIT);
            assertThat(status)
                    .as("the exit status of %s, which printed:%n%s", name, process.output())
                    .isZero();
            return process.output();
        }
    }

    /** Runs a TypeScript file of {@code src/test/node} against the stack. */
    public static String nodeTests(String name, Keystead keystead, String file) {
        return run(
                name,
                Map.of("KEYSTEAD_URL", keystead.url()),
                List.of("node", "--import", "tsx", "--test-reporter=tap", "acceptance-tests/src/test/node/" + file));
    }
}
