package io.keystead.release.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Programs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs other people's programs, and ours, as a user would. */
public final class Tools {
    public record Result(int status, String output) {
        public String succeeded() {
            assertThat(status).as("the exit status, after:%n%s", output).isZero();
            return output;
        }
    }

    private Tools() {}

    /** Skips the test, and says so, if the program is missing. */
    public static Path require(String name) {
        assumeLoudly(Programs.tool(name).isPresent(), "a test needs " + name + ", which .ci/run installs");
        return Programs.tool(name).orElseThrow();
    }

    public static void assumeLoudly(boolean condition, String reason) {
        if (!condition) {
            System.err.println("SKIPPED: " + reason);
        }
        Assumptions.assumeTrue(condition, reason);
    }

    public static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    }

    public static Result run(Object... words) {
        return run(command(words));
    }

    public static Result run(ProcessBuilder command) {
        String name = Path.of(command.command().get(0)).getFileName().toString();
        try (ChildProcess process = start(name, command)) {
            return new Result(process.awaitExit(Duration.ofMinutes(4)), process.output());
        }
    }

    public static ChildProcess start(String name, ProcessBuilder command) {
        return new ChildProcess(
                name, command, Folders.repositoryRoot().resolve("release/target/logs/" + name + ".log"));
    }
}
