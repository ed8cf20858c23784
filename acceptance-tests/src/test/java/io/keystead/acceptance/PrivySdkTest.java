package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import org.junit.jupiter.api.Test;

/** Runs {@code src/test/node/privy}, which drives the stack with the unmodified {@code @privy-io/node}. */
@AcceptanceTest
class PrivySdkTest {
    @Test
    void theSdkWorksWithOnlyItsUrlChanged(Keystead keystead) {
        String report = Command.nodeTests("privy-sdk", keystead, "privy/suite.ts");

        assertThat(report).contains("# fail 0").containsPattern("# pass [1-9]");
        report.lines()
                .filter(line -> line.contains("# SKIP"))
                .forEach(line -> System.err.println("SKIPPED in the Privy SDK suite: " + line));
    }
}
