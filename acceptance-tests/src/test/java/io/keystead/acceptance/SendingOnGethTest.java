package io.keystead.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.acceptance.dsl.Keystead;
import io.keystead.devstack.EvmNode;
import io.keystead.devstack.cli.Demo;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.Programs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** geth has a real transaction pool and block times, which anvil has not. This stack stops before the shared one starts. */
@Order(Order.DEFAULT - 1)
class SendingOnGethTest extends SendingSuite {
    @AutoClose
    private static final Keystead ON_GETH = new Keystead(EvmNode.GETH);

    SendingOnGethTest() {
        super(ON_GETH.running());
    }

    @BeforeAll
    static void requireGeth() {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("sending and the main job on geth", "geth"));
    }

    @Test
    void relayedNativeAndHeldPaymentsAreMinedAndIndexed() {
        var output = new ByteArrayOutputStream();
        new Demo(ON_GETH.dev(), new PrintStream(output, true, UTF_8)).run();

        assertThat(output.toString(UTF_8))
                .contains("The chain runs on Geth/", "The recipient holds 35 TEST and 0.25 ETH.")
                .contains("wage-1 is paid", "wage-2 is paid", "The treasury holds 70 TEST.");
    }
}
