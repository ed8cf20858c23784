package io.keystead.signing.server.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServiceTest;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RpcRequestsTest extends ServiceTest {
    private Rpc rpc;

    @BeforeEach
    void makeAWallet() {
        rpc = Rpc.funded("unsponsored", chain);
    }

    @Test
    void eachRequestOfABatchHasItsOwnAnswer() {
        JsonNode replies = rpc.post(List.of(
                Rpc.request("a", "eth_chainId"),
                Rpc.request(2, "anvil_setBalance", payee, "0x1"),
                Map.of("jsonrpc", "2.0", "method", "eth_sendTransaction", "params", List.of(rpc.paying(payee, 1))),
                7,
                Rpc.request(5, "eth_getTransactionReceipt", "0x" + "11".repeat(32))));

        assertThat(replies.get(0)).hasToString("{\"jsonrpc\":\"2.0\",\"id\":\"a\",\"result\":\"0x7a69\"}");
        assertThat(replies.valueStream().map(reply -> reply.at("/error/code").asInt()))
                .containsExactly(0, -32601, -32600, -32600, 0);
        assertThat(replies.get(4)).hasToString("{\"jsonrpc\":\"2.0\",\"id\":5,\"result\":null}");
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void aBodyThatIsNoRequestGetsAJsonRpcError() {
        for (Object body : List.of(List.of(), Collections.nCopies(101, Rpc.request(1, "eth_chainId")), "text")) {
            assertThat(rpc.post(body).at("/error/code").asInt()).isEqualTo(-32600);
        }
        for (String body : List.of("{\"id\":", "")) {
            JsonNode reply = rpc.wallet()
                    .key()
                    .send(ServerKey.request("POST", "/rpc/31337", null), body)
                    .ok();
            assertThat(reply.at("/error/code").asInt()).isEqualTo(-32700);
        }
        rpc.wallet().key().post("/rpc/devnet", Rpc.request(1, "eth_chainId")).blames("network");
    }

    @Test
    void theResultsOfOneRequestAreBounded() {
        String returnsAMebibyteAsHex = "0x620800006000f3";
        Object call = Rpc.request(
                1, "eth_call", Map.of("to", payee), "latest", Map.of(payee, Map.of("code", returnsAMebibyteAsHex)));

        JsonNode replies = rpc.post(Collections.nCopies(9, call));

        assertThat(replies.findValues("result")).hasSize(7);
        assertThat(replies.findValuesAsText("message")).hasSize(2).allMatch(words -> words.contains("too large"));
    }

    @Test
    void largeReadsOfOneBatchAreAllAnsweredInTurn() {
        JsonNode replies = rpc.post(Collections.nCopies(20, Rpc.request(1, "eth_getBlockByNumber", "0x1", true)));

        assertThat(replies.valueStream().map(reply -> reply.at("/result/number").asText()))
                .hasSize(20)
                .containsOnly("0x1");
    }

    @Test
    void onlyTheProjectsOwnWalletsAreAccounts() {
        String users = wallet("unsponsored").address();
        String others = Rpc.funded("sponsored", chain).address();

        assertThat(rpc.result("eth_accounts").valueStream().map(JsonNode::asText))
                .contains(rpc.address())
                .doesNotContain(users, others);
        for (String stranger : List.of(users, others)) {
            rpc.error(-32000, "unknown account", "eth_sign", stranger, "0x01");
            rpc.error(-32000, "unknown account", "eth_sendTransaction", rpc.paying(payee, 1, "from", stranger));
        }
        JsonNode named = rpc.wallet()
                .key()
                .post("/rpc/31337?account=" + rpc.address().toLowerCase(Locale.ROOT), Rpc.request(1, "eth_accounts"))
                .ok();
        assertThat(named.get("result").valueStream().map(JsonNode::asText)).containsExactly(rpc.address());
    }

    @Test
    void eachMethodNeedsItsScope() {
        var reader = new Rpc(rpc.wallet().as(rpc.wallet().key().with(ServerScope.WALLETS_READ)));
        var signer = new Rpc(rpc.wallet().as(rpc.wallet().key().with(ServerScope.WALLETS_SIGN)));

        reader.result("eth_blockNumber");
        reader.error(-32000, "wallets:sign", "personal_sign", "0x01", rpc.address());
        reader.error(-32000, "wallets:sign", "eth_sendRawTransaction", "0x01");
        signer.error(-32000, "wallets:read", "eth_accounts");
        assertThat(signer.result("personal_sign", "hi", rpc.address()))
                .isEqualTo(rpc.result("eth_sign", rpc.address(), "0x6869"));
    }

    @Test
    void aWalletWithAnOwnerKeyRefusesAnUnsignedRequest() throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        String owner = Base64.getEncoder()
                .encodeToString(generator.generateKeyPair().getPublic().getEncoded());
        String address = rpc.wallet()
                .key()
                .post("/v1/wallets", Map.of("chain_type", "ethereum", "owner", Map.of("public_key", owner)))
                .ok()
                .get("address")
                .asText();

        rpc.error(-32000, "has owner keys", "eth_sign", address, "0x01");
        rpc.error(-32000, "has owner keys", "eth_signTransaction", rpc.paying(payee, 1, "from", address));
        rpc.error(-32000, "has owner keys", "eth_sendTransaction", rpc.paying(payee, 1, "from", address));
    }

    @Test
    void aFieldThatCannotBeSignedAsWrittenIsNamed() {
        Map<String, List<Object>> faults = Map.of(
                "authorizationList is refused", List.of("authorizationList", List.of(Map.of())),
                "blobVersionedHashes is not supported", List.of("blobVersionedHashes", List.of("0x01")),
                "type must be 0, 1 or 2", List.of("type", "0x4"),
                "chainId differs", List.of("chainId", "0x1"),
                "gasLimit is not a field", List.of("gasLimit", 21_000),
                "input differs from data", List.of("input", "0x01", "data", "0x02"),
                "gasPrice cannot be given", List.of("gasPrice", 1, "maxFeePerGas", 1),
                "maxPriorityFeePerGas is above", List.of("maxFeePerGas", 1, "maxPriorityFeePerGas", 2),
                "nonce is negative", List.of("nonce", -1),
                "accessList.storageKeys is missing", List.of("accessList", List.of(Map.of("address", payee))));

        faults.forEach((words, fields) -> List.of("eth_signTransaction", "eth_sendTransaction")
                .forEach(method ->
                        rpc.error(-32602, "params[0]." + words, method, rpc.paying(payee, 1, fields.toArray()))));
    }

    @Test
    void aRevertKeepsItsDataAndAnOutageKeepsTheNodesAddressToItself() {
        Map<String, Object> overdraft =
                rpc.paying(chain.token(), 0, "data", Chain.calldata("transfer(address,uint256)", payee, 101));
        String expected = Chain.calldata("ERC20InsufficientBalance(address,uint256,uint256)", rpc.address(), 100, 101);
        overdraft.remove("value");

        for (String method : List.of("eth_call", "eth_estimateGas", "eth_sendTransaction", "eth_signTransaction")) {
            assertThat(rpc.error(3, "revert", method, overdraft).get("data").asText())
                    .isEqualTo(expected);
        }
        chain.proxy().intercept(request -> request.is("eth_getCode") ? Fault.dropRequest() : Fault.pass());
        assertThat(rpc.error(-32603, "unreachable", "eth_getCode", payee, "latest")
                        .toString())
                .doesNotContain("127.0.0.1");
    }
}
