package io.keystead.auth.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import io.keystead.evm.Words;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkKeys;
import io.keystead.starknet.crypto.StarkSignature;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A Starknet node whose accounts answer in each wallet's manner, or that fails. An account's key is its own address. */
public final class FakeStarknet extends LoopbackServer {
    private static final String VALID = "\"result\":[\"0x56414c4944\"]";
    private static final String ONE = "\"result\":[\"0x1\"]";
    private static final String ZERO = "\"result\":[\"0x0\"]";
    private static final String ABSENT = error(21, "Requested entrypoint does not exist in the contract");
    private static final String REVERT = error(40, "Contract error");

    /** The replies of is_valid_signature and then of isValidSignature, to a good signature and to a bad one. */
    public enum Manner {
        OPEN_ZEPPELIN(VALID, ZERO, VALID, ZERO),
        CAIRO_0(ABSENT, ABSENT, ONE, REVERT),
        CAIRO_0_PROXY(REVERT, REVERT, ONE, REVERT),
        ARGENT_0_2(ONE, REVERT, ONE, REVERT),
        ARGENT_0_5(VALID, REVERT, ONE, REVERT),
        BRAAVOS(VALID, REVERT, ABSENT, ABSENT),
        CHATTY(VALID, "\"result\":[\"0x2\"]", ABSENT, ABSENT);

        private final String replies;

        Manner(String... replies) {
            this.replies = String.join("\n", replies);
        }
    }

    public final Map<Felt, Manner> accounts = new ConcurrentHashMap<>();
    /** What follows the id in every reply to a call, while it is set. */
    public volatile String trouble;

    public static String error(int code, String message) {
        return "\"error\":" + Json.text(Map.of("code", code, "message", message));
    }

    public static List<Felt> sign(Felt account, Felt hash) {
        StarkSignature signature = StarkKeys.sign(hash, Words.of(account.value()));
        return List.of(signature.r(), signature.s());
    }

    @Override
    protected void handle(HttpExchange exchange, String body) throws IOException {
        JsonNode request = Json.readTrusted(body, JsonNode.class);
        String answer = request.get("method").asText().equals("starknet_chainId")
                ? "\"result\":\"" + Felt.ofText("SN_SEPOLIA") + "\""
                : trouble != null ? trouble : call(request.at("/params/0"));
        reply(exchange, 200, "{\"jsonrpc\":\"2.0\",\"id\":" + request.get("id") + "," + answer + "}");
    }

    private String call(JsonNode call) {
        Felt account = Felt.parse(call.get("contract_address").asText());
        if (!accounts.containsKey(account)) {
            return error(20, "Contract not found");
        }
        List<Felt> words = call.get("calldata")
                .valueStream()
                .map(word -> Felt.parse(word.asText()))
                .toList();
        boolean good = words.get(1).equals(Felt.of(2))
                && words.subList(2, words.size()).equals(sign(account, words.get(0)));
        boolean snakeCase =
                Felt.parse(call.get("entry_point_selector").asText()).equals(Felt.selector("is_valid_signature"));
        return accounts.get(account).replies.lines().toList().get((snakeCase ? 0 : 2) + (good ? 0 : 1));
    }
}
