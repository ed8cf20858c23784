package io.keystead.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatienceTest {
    private static final Duration LIMIT = Duration.ofMillis(400);
    private static final String LOOP = "while :; do :; done";

    @TempDir
    Path folder;

    @Test
    void aProcessThatWaitsForAProcessorIsGivenMoreTime() throws IOException {
        String core = Files.readString(Path.of("/proc/self/status"))
                .replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\d+).*", "$1");
        try (ChildProcess rival = start("taskset", "-c", core, "sh", "-c", LOOP);
                ChildProcess starved = start("taskset", "-c", core, "nice", "-n", "19", "sh", "-c", LOOP)) {
            Instant ready = Instant.now().plus(LIMIT.multipliedBy(3));

            starved.awaitReady(() -> Instant.now().isAfter(ready), LIMIT);

            assertThat(rival.isAlive()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exec sleep 600", LOOP})
    void aProcessThatHangsOrLoopsIsGivenUpOn(String script) {
        try (ChildProcess stuck = start("sh", "-c", script)) {
            Instant never = Instant.now().plusSeconds(60);

            assertThatThrownBy(() -> stuck.awaitReady(() -> Instant.now().isAfter(never), LIMIT))
                    .hasMessageContaining("was not ready after");
        }
    }

    private ChildProcess start(String... command) {
        return new ChildProcess("child", new ProcessBuilder(command), folder.resolve("child.log"));
    }
}
