package io.keystead.bench.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class UsageTest {
    @Test
    void aServiceThatHasEndedFailsTheRun() throws Exception {
        Process service = new ProcessBuilder("true").start();
        service.waitFor();

        assertThatThrownBy(() -> Usage.cpuOfRunning("signing-service", service.pid()))
                .hasMessageStartingWith("signing-service has ended");
        assertThat(Usage.cpuOfRunning("this test", ProcessHandle.current().pid()))
                .isPositive();
    }
}
