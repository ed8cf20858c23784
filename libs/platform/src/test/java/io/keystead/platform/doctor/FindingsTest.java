package io.keystead.platform.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.config.InvalidConfigException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
    static Findings findings(Duration timeLimit, Map<String, String> environment) {
        return new Findings(new DoctorOptions(timeLimit, null), Redactor.of(environment));
    }

    static List<String> lines(Findings findings) {
        var printed = new ByteArrayOutputStream();
        findings.print("auth", new PrintStream(printed, false, UTF_8));
        return printed.toString(UTF_8).lines().toList();
    }

    @Test
    void aStepThatHangsAndACheckThatThrowsHideNoOther() {
        Findings findings = findings(Duration.ofSeconds(1), Map.of());

        findings.inParallel(List.of("hangs", "throws", "works"), (kind, own) -> {
            switch (kind) {
                case "hangs" -> own.run("A", "Fix A", () -> new CountDownLatch(1).await());
                case "throws" -> throw new IllegalStateException("a bug");
                default -> own.ok("C", "It works");
            }
        });

        assertThat(lines(findings))
                .containsExactly(
                        "failure  auth       A: There was no answer within 1 s. Fix A.",
                        "failure  auth       doctor: A check ended early: a bug (IllegalStateException). Run it again.",
                        "ok       auth       C: It works.");
        assertThat(findings.hasFailure()).isTrue();
    }

    @Test
    void aWarningIsNoFailure() {
        Findings findings = findings(Duration.ofMinutes(1), Map.of());

        findings.warn("A", "It is slow", "Speed it up");
        findings.skip("B", "It was not asked");

        assertThat(findings.hasFailure()).isFalse();
    }

    @Test
    void aLibrarysMessageBecomesOneLineWithNoSecret() {
        Findings findings = findings(
                Duration.ofMinutes(1),
                Map.of(
                        "KEYSTEAD_DATABASE_PASSWORD", "first-one",
                        "KAFKA_SASL_JAAS_CONFIG", "Module required username=\"app\" password=\"second one\";",
                        "KEYSTEAD_DATABASE_URL", "postgresql://app:third-one@db/keystead?password=fourth-one&x=1"));

        findings.run("A", "Fix A", () -> {
            throw new IllegalStateException(new IOException("first-one second one\nok third-one fourth-one"));
        });

        assertThat(lines(findings)).containsExactly("failure  auth       A: *** *** ok *** *** (IOException). Fix A.");
    }

    @Test
    void aFlagIsReadInEitherForm() {
        DoctorOptions options = DoctorOptions.parse(List.of("doctor", "--timeout", " 5s", "--mail-to=Ada@example.com"));

        assertThat(options.timeLimit()).hasSeconds(5);
        assertThat(options.mailTo()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"docter", "doctor now", "doctor --timeout", "doctor --timeout 601", "doctor --mail-to ada"})
    void anyOtherCommandLineIsRefused(String line) {
        assertThatThrownBy(() -> DoctorOptions.parse(List.of(line.split(" "))))
                .isInstanceOf(InvalidConfigException.class);
    }
}
