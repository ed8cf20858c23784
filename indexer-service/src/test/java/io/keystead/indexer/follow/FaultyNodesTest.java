package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.testbed.Fault;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FaultyNodesTest {
    private static final String ADA = account(1);

    @AutoClose
    private final Rig rig = new Rig();

    private final String coin = rig.tokens.deploy("Coin");

    @Test
    void aTransferThatAReorgMovesToALaterBlockCountsOnce() {
        rig.tokens.mint(coin, ADA, 10);
        rig.catchUp();

        rig.anvil.rpc("anvil_reorg", 1, List.of());
        rig.catchUp();
        assertThat(rig.balances()).isEmpty();
        rig.tokens.mint(coin, ADA, 10);
        rig.catchUp();

        assertThat(rig.sql("select block_number from transfers")).containsExactly("3");
        assertThat(rig.events())
                .extracting(event ->
                        event.get("type").asText() + " " + event.path("balance").asText())
                .containsExactly(
                        "balance.changed 10", "network.reorganised ", "balance.reverted 0", "balance.changed 10");
    }

    @Test
    void aNodeThatIsBehindTheIndexIsNoReorg() {
        JsonNode oldHead = rig.anvil.rpc("eth_getBlockByNumber", "latest", false);
        rig.tokens.mint(coin, ADA, 10);
        rig.catchUp();
        rig.proxy.intercept(request -> request.params().path(0).asText().equals("latest")
                ? Fault.rewrite(reply -> reply.set("result", oldHead))
                : Fault.pass());

        assertThatThrownBy(rig::step).isInstanceOf(InconsistentNodeException.class);

        assertThat(rig.balance(ADA, coin)).isEqualTo(10);
    }

    @Test
    void aNodeThatFailsABalanceReadNeverYieldsZeroOrHalfAStep() {
        rig.tokens.mint(coin, ADA, 10);
        rig.catchUp();
        rig.tokens.mint(coin, ADA, 5);
        rig.proxy.intercept(
                request -> request.is("eth_call") ? Fault.error(-32000, "missing trie node") : Fault.pass());

        assertThatThrownBy(rig::step).isInstanceOf(NodeException.class);
        assertThat(rig.balance(ADA, coin)).isEqualTo(10);
        assertThat(rig.number("select count(*) from transfers")).isEqualTo(1);

        rig.proxy.reset();
        rig.catchUp();
        assertThat(rig.balance(ADA, coin)).isEqualTo(15);
    }
}
