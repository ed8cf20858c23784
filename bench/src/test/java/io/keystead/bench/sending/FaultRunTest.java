package io.keystead.bench.sending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.bench.measure.Work;
import io.keystead.devstack.EvmNode;
import io.keystead.testbed.LongTests;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.Programs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = LongTests.SWITCH, matches = LongTests.ON, disabledReason = LongTests.SKIPPED)
class FaultRunTest {

    @Test
    void everyAcceptedPaymentLandsExactlyOnceAndNoQueueIsStuck() {
        FaultRun.Report report = new FaultRun(EvmNode.ANVIL, 1, 10, 10).run();

        assertThat(report.problems()).as("%s", report).isEmpty();
        assertThat(report.paidExactlyOnce()).isEqualTo(100);
    }

    /** The two run side by side, as they spend most of their time waiting for geth's blocks. */
    @Test
    void theSameHoldsOnGethWithAndWithoutAmsterdam() {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("the fault run on geth", "geth"));
        List<EvmNode> nodes = List.of(EvmNode.GETH, EvmNode.GETH_AMSTERDAM);

        List<FaultRun.Report> reports = Work.inParallel(nodes.size(), i -> new FaultRun(nodes.get(i), 1, 10, 4).run());

        assertThat(reports).allSatisfy(report -> {
            assertThat(report.problems()).as("%s", report).isEmpty();
            assertThat(report.paidExactlyOnce()).isEqualTo(40);
        });
    }
}
