package io.keystead.acceptance.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.dev.Faucet;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Whoever holds an agent's token, and nothing else. */
public record Agent(String url, String token, String credentialId) {
    /** An agent of the user's active wallet on the local chain, for an hour. {@code terms} adds to or replaces that. */
    public static Agent of(Keystead keystead, User user, Map<String, ?> terms) {
        JsonNode made = create(keystead, user, terms).ok();
        return new Agent(
                keystead.url(),
                made.get("token").asText(),
                made.at("/credential/credentialId").asText());
    }

    public static Reply create(Keystead keystead, User user, Map<String, ?> terms) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "walletId", user.walletId(),
                "network", "local",
                "name", "Shopper",
                "expiresAt", Instant.now().plusSeconds(3600).toString(),
                "spendLimits", List.of()));
        body.putAll(terms);
        return user.device().request("CreateAgent", body).sendTo(keystead.url());
    }

    /** A limit for a day, in whole tokens of six decimals. */
    public static Map<String, String> daily(String token, String amount) {
        return Map.of("token", token, "amount", Faucet.tokens(amount).toString(), "period", "1d");
    }

    public static Map<String, Object> payment(String to, String token, Object amount) {
        return payment(to, token, amount, UUID.randomUUID().toString());
    }

    public static Map<String, Object> payment(String to, String token, Object amount, String idempotencyKey) {
        return Map.of("to", to, "token", token, "amount", amount, "idempotencyKey", idempotencyKey);
    }

    public Request message(String method, Map<String, ?> params) {
        return Request.post("/agent/mcp", Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params))
                .with("Authorization", "Bearer " + token);
    }

    public Request request(String tool, Map<String, ?> arguments) {
        return message("tools/call", Map.of("name", tool, "arguments", arguments));
    }

    /** The result of a tool that must succeed. */
    public JsonNode call(String tool, Map<String, ?> arguments) {
        JsonNode result = resultOf(request(tool, arguments).sendTo(url));
        assertThat(result.has("error")).as("%s", result).isFalse();
        return result;
    }

    /** The error of a tool that must fail. */
    public JsonNode refusal(String tool, Map<String, ?> arguments) {
        JsonNode result = resultOf(request(tool, arguments).sendTo(url));
        assertThat(result.path("error").asBoolean()).as("%s", result).isTrue();
        assertThat(result.path("next").asText()).isNotBlank();
        return result;
    }

    /** A tool's result, or its error, which has {@code error: true}. */
    public static JsonNode resultOf(Reply reply) {
        JsonNode result = reply.ok().path("result");
        assertThat(result.has("content")).as(reply.body()).isTrue();
        JsonNode text = Request.parse(result.at("/content/0/text").asText());
        assertThat(text.has("error"))
                .as(reply.body())
                .isEqualTo(result.get("isError").asBoolean());
        return text;
    }

    /** Waits until the payment has this status. */
    public JsonNode awaitStatus(JsonNode payment, String status) {
        return Eventually.get(
                () -> call(
                        "get_payment",
                        Map.of("paymentId", payment.get("paymentId").asText())),
                now -> assertThat(now.get("status").asText()).as("%s", now).isEqualTo(status));
    }

    public JsonNode pay(String to, String token, String amount) {
        return awaitStatus(call("send", payment(to, token, amount)), "confirmed");
    }

    public void assertStopped() {
        Reply reply = request("get_wallet", Map.of()).sendTo(url);
        assertThat(reply.status()).as(reply.body()).isEqualTo(401);
        assertThat(reply.header("WWW-Authenticate")).startsWith("Bearer error=\"invalid_token\", resource_metadata=");
    }
}
