package io.keystead.bench.sending;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaultRunTest {

    @Test
    void everyAcceptedPaymentLandsExactlyOnceAndNoQueueIsStuck() {
        FaultRun.Report report = new FaultRun(1, 10, 10).run();

        assertThat(report.problems()).as("%s", report).isEmpty();
        assertThat(report.paidExactlyOnce()).isEqualTo(100);
    }
}
