package io.keystead.signing.reads;

import static io.keystead.signing.support.Chain.calldata;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ReadChainTest extends ServiceTest {
    @Test
    void itGivesTheNodesOwnAnswers() {
        JsonNode receipt = chain.anvil().send(chain.token(), calldata("mint(address,uint256)", payee, 7));
        String hash = receipt.get("transactionHash").asText();
        String block = receipt.get("blockNumber").asText();
        Map<String, String> call = Map.of("to", chain.token(), "data", calldata("balanceOf(address)", payee));
        Map<String, List<Object>> reads = Map.of(
                "eth_chainId", List.of(),
                "eth_getBlockByNumber", List.of(block, true),
                "eth_getTransactionCount", List.of(payee, "pending"),
                "eth_getCode", List.of(chain.token(), "latest"),
                "eth_call", List.of(call, "latest"),
                "eth_estimateGas", List.of(call),
                "eth_feeHistory", List.of("0x1", block, List.of(50)),
                "eth_getLogs", List.of(Map.of("fromBlock", block, "toBlock", "latest", "address", chain.token())),
                "eth_getTransactionByHash", List.of(hash),
                "eth_getTransactionReceipt", List.of(hash));

        reads.forEach(
                (method, params) -> assertThat(read(method, params.toArray()).get("result"))
                        .as(method)
                        .isEqualTo(chain.anvil().rpc(method, params.toArray())));
        assertThat(read("web3_sha3", "0x1234").get("result"))
                .isEqualTo(chain.anvil().rpc("web3_sha3", "0x1234"));
        assertThat(read("eth_getTransactionReceipt", "0x" + "0".repeat(64))).hasToString("{\"result\":null}");
    }

    @Test
    void aRevertKeepsItsCodeAndItsData() {
        JsonNode reply =
                read("eth_call", Map.of("to", chain.probe(), "data", calldata("fail(string)", "No")), "latest");

        assertThat(reply.has("result")).isFalse();
        assertThat(reply.at("/error/code").asInt()).isEqualTo(3);
        assertThat(reply.at("/error/data").asText()).isEqualTo(calldata("Error(string)", "No"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"eth_sendRawTransaction", "eth_sendTransaction", "eth_accounts", "eth_newFilter", "anvil_mine"})
    void onlyReadsReachTheNode(String method) {
        assertThat(read(method, "0x01").at("/error/code").asInt()).isEqualTo(-32601);
        assertThat(chain.proxy().count(method)).isZero();
    }

    @Test
    void aLogQueryHasALimitedRangeHoweverItIsWritten() {
        chain.proxy()
                .intercept(request -> request.is("eth_blockNumber")
                        ? new Fault.Rewrite(reply -> reply.put("result", "0x2710"))
                        : new Fault.Pass());

        assertThat(List.of(
                        Map.of("fromBlock", "0x0", "toBlock", "0x2710"),
                        Map.of("fromBlock", "earliest"),
                        Map.of("fromBlock", "0x0", "toBlock", "finalized"),
                        Map.of("FromBlock", "0x0"),
                        Map.of("fromBlock", Map.of("blockNumber", "0x0"))))
                .allSatisfy(filter -> assertThat(
                                read("eth_getLogs", filter).at("/error/code").asInt())
                        .isEqualTo(-32602));
        assertThat(read("eth_getLogs", Map.of("fromBlock", "0x1", "address", payee))
                        .get("result"))
                .hasToString("[]");
    }

    @Test
    void aLargeReplyAndAnOutageAreErrorsThatNameNoNode() {
        chain.proxy().intercept(request -> switch (request.method()) {
            case "eth_getStorageAt" -> new Fault.Rewrite(reply -> reply.put("result", "0x" + "0".repeat(4 << 20)));
            case "eth_blobBaseFee" -> new Fault.Drop(false);
            default -> new Fault.Pass();
        });

        assertThat(read("eth_getStorageAt", payee, "0x0", "latest")
                        .at("/error/message")
                        .asText())
                .contains("too big");
        JsonNode outage = read("eth_blobBaseFee").get("error");
        assertThat(outage.get("code").asInt()).isEqualTo(-32603);
        assertThat(outage.toString()).contains("unreachable").doesNotContain("127.0.0.1");
    }

    @Test
    void readsThatHangAreBoundedAndLeaveSendingAlone() {
        var release = new CompletableFuture<Void>();
        chain.proxy().intercept(request -> {
            if (request.is("eth_syncing")) {
                release.join();
            }
            return new Fault.Pass();
        });
        var refused = new AtomicInteger();
        CompletableFuture<List<Boolean>> flood = CompletableFuture.supplyAsync(() -> inParallel(130, i -> {
            boolean limited = read("eth_syncing").at("/error/code").asInt() == -32005;
            refused.addAndGet(limited ? 1 : 0);
            return limited;
        }));
        try {
            Waiting.until(() -> assertThat(refused).hasValueGreaterThanOrEqualTo(2));
            richWallet().pay("native", payee, 1).lands();
        } finally {
            release.complete(null);
        }

        assertThat(flood.join()).contains(false);
        assertThat(read("eth_syncing").has("result")).isTrue();
    }

    @Test
    void onlyAnEthereumNetworkCanBeRead() {
        post(Map.of("network", "devnet", "method", "starknet_chainId")).blames("network");
    }

    private JsonNode read(String method, Object... params) {
        return post(Map.of("network", chain.id(), "method", method, "params", params))
                .ok();
    }

    private static Reply post(Map<String, ?> body) {
        return User.of("sponsored").post("/internal/WalletPublic/ReadChain", Json.text(body));
    }
}
