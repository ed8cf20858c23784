package io.keystead.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.acceptance.dsl.Keystead;
import io.keystead.devstack.EvmNode;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.Programs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;

/** Amsterdam makes new accounts and storage cost several times as much. This stack stops before the shared one starts. */
@Order(Order.DEFAULT - 1)
class SendingOnAmsterdamTest extends SendingSuite {
    @AutoClose
    private static final Keystead ON_AMSTERDAM = new Keystead(EvmNode.GETH_AMSTERDAM);

    SendingOnAmsterdamTest() {
        super(ON_AMSTERDAM.running());
    }

    @BeforeAll
    static void requireGeth() {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("sending on Amsterdam", "geth"));
    }
}
