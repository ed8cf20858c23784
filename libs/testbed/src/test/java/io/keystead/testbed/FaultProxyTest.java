package io.keystead.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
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
    void aPrunedNodeRefusesOldStateTracesAndHistoryByNumberOrHash() {
        anvil.mine(10);
        String second =
                anvil.rpc("eth_getBlockByNumber", "0x2", false).get("hash").asText();
        String account = anvil.fundedAccount();
        Map<String, String> tracer = Map.of("tracer", "callTracer");
        proxy.provider().keptStates(4).historyFrom(3);

        assertThat(node.quantity("eth_getBalance", account, "0x7")).isPositive();
        assertThat(node.rpc("debug_traceBlockByNumber", "0x8", tracer)).isEmpty();
        assertThat(node.rpc("eth_getLogs", Map.of("fromBlock", "0x3"))).isEmpty();
        assertThatThrownBy(() -> node.rpc("eth_getBalance", account, "0x6")).hasMessageContaining("historical state");
        assertThatThrownBy(() -> node.rpc("eth_getBalance", account, Map.of("blockHash", second)))
                .hasMessageContaining("historical state");
        assertThatThrownBy(() -> node.rpc("debug_traceBlockByNumber", "0x7", tracer))
                .hasMessageContaining("historical state");
        assertThatThrownBy(() -> node.rpc("eth_getLogs", Map.of("fromBlock", "0x2")))
                .hasMessageContaining("pruned history");
        assertThatThrownBy(() -> node.rpc("eth_getBlockByHash", second, false)).hasMessageContaining("pruned history");

        ProviderLimits provider = proxy.provider();
        assertThat(List.of(provider.refusedStates(), provider.refusedTraces(), provider.refusedHistory()))
                .containsExactly(2, 1, 2);
    }

    @Test
    void aTransactionIsSentFromAFundedAccountAndMined() {
        String recipient = "0x" + "12".repeat(20);
        anvil.setBalance(recipient, BigInteger.TEN);

        assertThat(node.send(recipient, "0x").get("blockNumber").asText()).isEqualTo("0x1");
        assertThat(node.balance(recipient)).isEqualTo(BigInteger.TEN);
    }
}
