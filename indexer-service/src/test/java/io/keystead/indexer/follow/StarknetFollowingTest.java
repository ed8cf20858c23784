package io.keystead.indexer.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.node.RpcClient;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.metadata.MetadataRig;
import io.keystead.indexer.starknet.StarknetChain;
import io.keystead.indexer.starknet.StarknetLiveChain;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.StarknetNode;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.RecordedStarknet;
import io.keystead.testbed.StarknetRpc;
import io.vertx.mutiny.core.Vertx;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StarknetFollowingTest {
    private static final String STRK = Felt.parse(StarknetRpc.STRK).padded();
    private static final String ANN = Felt.of(0xa).padded();
    private static final String BOB = Felt.of(0xb).padded();
    private static final String CAT = Felt.of(0xc).padded();

    @Test
    void balancesFollowTheChainInBothLayoutsThroughAReorgALyingNodeAndAPoisonousToken() {
        Vertx vertx = Vertx.vertx();
        try (Rig rig = new Rig();
                RecordedStarknet starknet = RecordedStarknet.start("indexer-service", "following");
                FaultProxy proxy = FaultProxy.before(starknet.url());
                var rpc = new RpcClient(
                        vertx,
                        StarknetNode.CHAIN_ID_METHOD,
                        Felt.ofText("SN_SEPOLIA").value(),
                        List.of(URI.create(proxy.url())),
                        Duration.ofSeconds(30),
                        1,
                        Duration.ZERO)) {
            var node = new StarknetRpc(starknet.url());
            rig.follow(new StarknetChain(new StarknetNode(rpc), Felt.parse(STRK)));

            node.mint(ANN, BigInteger.valueOf(5));
            rig.catchUp();
            assertThat(rig.balance(ANN, STRK)).isEqualTo(5);
            try (MetadataRig metadata = rig.metadata()) {
                metadata.read(new StarknetLiveChain(new StarknetNode(rpc), Felt.parse(STRK)));
                metadata.describeContracts();
            }
            assertThat(rig.sql("select symbol || ' ' || decimals from contracts"))
                    .containsExactly("STRK 18");

            proxy.intercept(rewritingEvents(StarknetFollowingTest::moveKeysToData));
            node.mint(BOB, BigInteger.valueOf(7));
            long doomed = node.blockNumber();
            node.mint(ANN, BigInteger.ONE);
            rig.catchUp();
            assertThat(List.of(rig.balance(ANN, STRK), rig.balance(BOB, STRK))).containsExactly(6L, 7L);

            node.abortFrom(doomed);

            node.mint(CAT, BigInteger.TWO);
            node.mint(CAT, BigInteger.TWO);
            proxy.reset();
            proxy.intercept(rewritingEvents(event -> event.put("block_hash", "0x1")));
            assertThatThrownBy(rig::catchUp).isInstanceOf(InconsistentNodeException.class);
            proxy.reset();
            rig.kill();
            rig.catchUp();

            assertThat(Stream.of(ANN, BOB, CAT).map(holder -> rig.balance(holder, STRK)))
                    .containsExactly(5L, 0L, 4L);
            assertThat(rig.sql("select amount from transfers where amount < 10 and amount > 0 order by block_number"))
                    .containsExactly("5", "2", "2");
            node.mint(BOB, BigInteger.ONE);
            proxy.intercept(rewritingEvents(event -> moveKeysToData(event.put("from_address", "0xbad"))));
            proxy.intercept(request -> request.params().toString().contains("\"0xbad\"") && request.is("starknet_call")
                    ? Fault.error(-32_603, "Internal error")
                    : Fault.pass());
            rig.catchUp();
            assertThat(rig.number("select block_number from cursors")).isEqualTo(node.blockNumber());
            assertThat(rig.number("select count(*) from balances where amount is null"))
                    .isPositive();
            assertThat(typesWhenEveryContractClaimsToBeACollection(rpc, proxy, node.blockNumber()))
                    .containsExactly(TokenStandard.ERC20, TokenStandard.ERC721);
            starknet.endRecording();
        } finally {
            vertx.closeAndAwait();
        }
    }

    /** Of a block's first transfer, when its token is configured and when it is not. */
    private static List<TokenStandard> typesWhenEveryContractClaimsToBeACollection(
            RpcClient rpc, FaultProxy proxy, long block) {
        proxy.reset();
        proxy.intercept(rewritingEvents(StarknetFollowingTest::moveKeysToData));
        proxy.intercept(request -> request.is("starknet_call")
                ? Fault.answer(200, "{\"jsonrpc\": \"2.0\", \"id\": 0, \"result\": [\"0x0\"]}")
                : Fault.pass());
        var chain = new StarknetChain(new StarknetNode(rpc), Felt.parse(STRK));
        Activity activity = chain.read(chain.blocks(block, block));
        return Stream.of(Set.of(Id.ofHex(STRK)), Set.<Id>of())
                .map(configured -> chain.confirm(activity, configured, activity.through())
                        .transfers()
                        .get(0)
                        .standard())
                .toList();
    }

    private static FaultProxy.Rule rewritingEvents(Consumer<ObjectNode> change) {
        return request -> !request.is("starknet_getEvents")
                ? Fault.pass()
                : Fault.rewrite(reply -> {
                    reply.at("/result/events").forEach(event -> change.accept((ObjectNode) event));
                    return reply;
                });
    }

    /** As StarkGate's tokens emit it. Devnet's have only the other layout. */
    private static void moveKeysToData(ObjectNode event) {
        ArrayNode keys = (ArrayNode) event.get("keys");
        while (keys.size() > 1) {
            ((ArrayNode) event.get("data")).insert(0, keys.remove(keys.size() - 1));
        }
    }
}
