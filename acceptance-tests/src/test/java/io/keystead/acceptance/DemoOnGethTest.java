package io.keystead.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.devstack.EvmNode;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.cli.Demo;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.Programs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** geth has a real transaction pool and block times, which anvil has not. This stack stops before the shared one starts. */
@Order(Order.DEFAULT - 1)
class DemoOnGethTest {
    @Test
    void relayedNativeAndHeldPaymentsAreMinedAndIndexed() {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("the main job", "geth"));

        var output = new ByteArrayOutputStream();
        try (LocalStack stack = LocalStack.start(StackOptions.temporary().evmNode(EvmNode.GETH))) {
            new Demo(stack.dev(), new PrintStream(output, true, UTF_8)).run();
        }

        assertThat(output.toString(UTF_8))
                .contains("The chain runs on Geth/", "The recipient holds 35 TEST and 0.25 ETH.");
    }
}
