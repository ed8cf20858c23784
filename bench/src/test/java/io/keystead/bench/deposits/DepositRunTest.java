package io.keystead.bench.deposits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.devstack.EvmNode;
import io.keystead.testbed.LongTests;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = LongTests.SWITCH, matches = LongTests.ON, disabledReason = LongTests.SKIPPED)
class DepositRunTest {
    @Test
    void bothLedgersEqualTheChainOnAnvil() {
        assertPasses(EvmNode.ANVIL);
    }

    @Test
    void theSameHoldsWithoutReorgsOnGethWithAmsterdam() {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("the deposit run on geth", "geth"));
        assertPasses(EvmNode.GETH_AMSTERDAM);
    }

    private static void assertPasses(EvmNode node) {
        DepositRun.Report report = DepositRun.run(node, 1);
        System.out.println(report);

        assertThat(report.problems()).isEmpty();
        assertThat(report.wallets()).isEqualTo(1000);
    }
}
