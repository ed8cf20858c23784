package io.keystead.bench.sending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.devstack.EvmNode;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaultRunTest {

    @Test
    void everyAcceptedPaymentLandsExactlyOnceAndNoQueueIsStuck() {
        FaultRun.Report report = new FaultRun(EvmNode.ANVIL, 1, 10, 10).run();

        assertThat(report.problems()).as("%s", report).isEmpty();
        assertThat(report.paidExactlyOnce()).isEqualTo(100);
    }

    @ParameterizedTest
    @EnumSource(names = {"GETH", "GETH_AMSTERDAM"})
    void theSameHoldsOnGeth(EvmNode node) {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("the fault run on " + node.program(), "geth"));

        FaultRun.Report report = new FaultRun(node, 1, 10, 4).run();

        assertThat(report.problems()).as("%s", report).isEmpty();
        assertThat(report.paidExactlyOnce()).isEqualTo(40);
    }
}
