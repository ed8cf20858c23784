package io.keystead.signing.server.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.Waiting;
import java.util.HashMap;
import java.util.Map;

/** A JSON-RPC client that has one server wallet as its account. */
record Rpc(ServerWallet wallet) {
    static Rpc funded(String project, Chain chain) {
        return new Rpc(ServerWallet.create(ServerKey.of(project), chain).funded(100));
    }

    String address() {
        return wallet.address();
    }

    static Map<String, Object> request(Object id, String method, Object... params) {
        return Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params);
    }

    JsonNode post(Object body) {
        return wallet.key().post("/rpc/" + wallet.chain().id(), body).ok();
    }

    JsonNode result(String method, Object... params) {
        JsonNode reply = post(request(1, method, params));
        assertThat(reply.has("result")).as("%s", reply).isTrue();
        return reply.get("result");
    }

    JsonNode error(int code, String words, String method, Object... params) {
        JsonNode reply = post(request(1, method, params));
        assertThat(reply.at("/error/code").asInt()).as("%s", reply).isEqualTo(code);
        assertThat(reply.at("/error/message").asText()).contains(words);
        assertThat(reply.has("result")).isFalse();
        return reply.get("error");
    }

    /** A payment of wei, with any more fields as names and values in turn. */
    Map<String, Object> paying(String to, long wei, Object... more) {
        Map<String, Object> fields = new HashMap<>(Map.of("from", address(), "to", to, "value", wei));
        for (int i = 0; i < more.length; i += 2) {
            fields.put((String) more[i], more[i + 1]);
        }
        return fields;
    }

    String send(Map<String, Object> transaction) {
        return result("eth_sendTransaction", transaction).asText();
    }

    String sign(Map<String, Object> transaction) {
        return result("eth_signTransaction", transaction).asText();
    }

    JsonNode awaitReceipt(String hash) {
        Waiting.until(() ->
                assertThat(result("eth_getTransactionReceipt", hash).isNull()).isFalse());
        return result("eth_getTransactionReceipt", hash);
    }

    /** As the server API shows it. */
    JsonNode payment(String hash) {
        return wallet.key()
                .get("/v1/transactions?wallet_id=" + wallet.id() + "&hash=" + hash)
                .ok()
                .at("/data/0");
    }
}
