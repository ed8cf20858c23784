package io.keystead.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FaultProxyTest {
    private final Anvil anvil = Anvil.start();
    private final FaultProxy proxy = FaultProxy.before(anvil.url());
    private final NodeRpc node = new NodeRpc(proxy.url());

    @AfterEach
    void stop() {
        proxy.close();
        anvil.close();
    }

    @Test
    void aDroppedRequestNeverReachesTheNode() {
        proxy.intercept(request -> Fault.dropRequest());

        assertThatThrownBy(() -> node.rpc("evm_mine")).isInstanceOf(UncheckedIOException.class);
        assertThat(anvil.blockNumber()).isZero();
    }

    @Test
    void aDroppedReplyStillTakesEffect() {
        proxy.intercept(request -> Fault.dropReply());

        assertThatThrownBy(() -> node.rpc("evm_mine")).isInstanceOf(UncheckedIOException.class);
        assertThat(anvil.blockNumber()).isOne();
    }

    @Test
    void rulesTouchOnlyTheirRequestsUntilReset() {
        anvil.mine(2);
        proxy.intercept(request -> request.is("eth_chainId") ? Fault.error(-32005, "slow down") : Fault.pass());
        proxy.intercept(request -> Fault.rewrite(reply -> reply.put("result", "0x7")));

        assertThatThrownBy(() -> node.rpc("eth_chainId")).hasMessageContaining("slow down");
        assertThat(node.blockNumber()).isEqualTo(7);
        assertThat(proxy.count("eth_chainId")).isOne();
        proxy.reset();
        assertThat(node.blockNumber()).isEqualTo(2);
    }

    @Test
    void aTransactionIsSentFromAFundedAccountAndMined() {
        String recipient = "0x" + "12".repeat(20);
        anvil.setBalance(recipient, BigInteger.TEN);

        assertThat(node.send(recipient, "0x").get("blockNumber").asText()).isEqualTo("0x1");
        assertThat(node.balance(recipient)).isEqualTo(BigInteger.TEN);
    }
}
