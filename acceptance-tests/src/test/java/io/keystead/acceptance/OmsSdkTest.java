package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Runs {@code src/test/node/oms}, which drives the stack with the unmodified OMS SDK. */
@AcceptanceTest
class OmsSdkTest {
    private static final String SKIPPED =
            "SKIPPED: the OMS SDK suite, because OMS_SDK is not set. See docs/guides/oms-sdk.md.";

    @Test
    void theUnmodifiedSdkWorks(Keystead keystead) {
        if (Objects.toString(System.getenv("OMS_SDK"), "").isBlank()) {
            System.err.println(SKIPPED);
            abort(SKIPPED);
        }

        String report = Command.nodeTests("oms-sdk", keystead, "oms/suite.ts");

        assertThat(report).contains("# fail 0", "# skipped 0").containsPattern("# pass [1-9]");
        report.lines()
                .filter(line -> line.startsWith("# pass"))
                .forEach(line -> System.out.println("OMS SDK suite: " + line));
    }
}
