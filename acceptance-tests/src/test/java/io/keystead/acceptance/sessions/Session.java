package io.keystead.acceptance.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.wallet.SessionTerms;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An app's key, with a session on the local chain. */
record Session(Keystead keystead, User user, Device key) {
    static Session grant(
            Keystead keystead, User user, List<SessionTerms.Method> methods, SessionTerms.Limit... limits) {
        Device key = Device.of(user.device().project());
        user.wallet()
                .grantSession(
                        key.signer().credentialId(),
                        new SessionTerms(Network.LOCAL, Instant.now().plusSeconds(3600), methods, List.of(limits)));
        return new Session(keystead, user, key);
    }

    /** {@code fields} are names and values in turn, beside the session's wallet and network. */
    Request request(String method, Object... fields) {
        Map<String, Object> body = new HashMap<>(Map.of("walletId", user.walletId(), "network", "31337"));
        for (int i = 0; i < fields.length; i += 2) {
            body.put((String) fields[i], fields[i + 1]);
        }
        return key.request(method, body);
    }

    Reply call(String method, Object... fields) {
        return request(method, fields).sendTo(keystead.url());
    }

    Reply prepareToken(String method, String party, long amount, String mode) {
        return call(
                "PrepareEthereumContractCall",
                "contract",
                keystead.chain().token(),
                "method",
                method + "(address,uint256)",
                "mode",
                mode,
                "args",
                List.of(Map.of("type", "address", "value", party), Map.of("type", "uint256", "value", amount)));
    }

    /** Executes a quote, and answers its id. */
    String execute(Reply quote) {
        String txnId = quote.ok().get("txnId").asText();
        call("Execute", "txnId", txnId).ok();
        return txnId;
    }

    void reaches(String txnId, String state) {
        Eventually.get(
                () -> call("TransactionStatus", "txnId", txnId)
                        .ok()
                        .get("state")
                        .asText(),
                seen -> assertThat(seen).isEqualTo(state));
    }

    JsonNode scope() {
        return call("GetSession").ok().at("/credential/scope");
    }

    static void assertNotAllowed(Reply reply) {
        assertThat(List.of(
                        reply.error().get("code").asText(),
                        reply.error().get("reason").asText()))
                .as(reply.body())
                .containsExactly("7007", "CALL_NOT_ALLOWED");
    }
}
