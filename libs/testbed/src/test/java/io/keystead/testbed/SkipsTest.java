package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkipsTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path root;

    @Test
    void aMissingNodeIsANoticeOrUnderTheSwitchAFailure() {
        assertThat(MissingNode.notice("a payment", "geth", Map.of()))
                .isEqualTo("SKIPPED: a payment on geth, which is not installed. To have it: ./keystead tools")
                .isEqualTo(MissingNode.notice("a payment", "geth", Map.of("KEYSTEAD_REQUIRE_NODES", " False")));
        assertThatThrownBy(() -> MissingNode.notice("a payment", "geth", Map.of("KEYSTEAD_REQUIRE_NODES", "1")))
                .hasMessageStartingWith("KEYSTEAD_REQUIRE_NODES forbids skipping a payment on geth");
    }

    @Test
    void theSummaryTimesEachClassAndCanFailForASkip() throws IOException {
        assertThat(summarise(true)).as("no test ran").isFalse();
        writeReport("libs/evm", "QuickTest", "0.5", "<testcase name='a'/><testcase name='b'/>");
        assertThat(summarise(true)).isTrue();

        writeReport(
                "release",
                "SlowTest",
                "1,200.25",
                "<testcase name='c'><skipped>Aborted: SKIPPED: no kubectl\n at x</skipped></testcase>");
        assertThat(summarise(false)).isTrue();
        assertThat(summarise(true)).isFalse();
        assertThat(printed.toString(UTF_8))
                .contains("3 tests in 2 classes took 1201 s", "Skipped tests: 1\n  SlowTest.c: no kubectl\n");
        assertThat(Files.readAllLines(root.resolve("target/test-times.tsv")))
                .containsExactly("1200.25\t1\tSlowTest", "0.5\t2\tQuickTest");
    }

    private boolean summarise(boolean noSkips) throws IOException {
        return SurefireSummary.report(root, noSkips, new PrintStream(printed, true, UTF_8));
    }

    private void writeReport(String module, String name, String time, String tests) throws IOException {
        Files.writeString(
                Files.createDirectories(root.resolve(module + "/target/surefire-reports"))
                        .resolve("TEST-" + name + ".xml"),
                "<testsuite name='%s' time='%s' tests='0'>%s</testsuite>".formatted(name, time, tests));
    }
}
