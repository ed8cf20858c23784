package io.keystead.signing.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;

/** One of a project's own wallets on one chain. */
public record ServerWallet(ServerKey key, Chain chain, String id, String address) {
    public static ServerWallet create(ServerKey key, Chain chain) {
        JsonNode wallet =
                key.post("/v1/wallets", Map.of("chain_type", "ethereum")).ok();
        return new ServerWallet(
                key, chain, wallet.get("id").asText(), wallet.get("address").asText());
    }

    public ServerWallet funded(long tokens) {
        chain.anvil().setBalance(address, Chain.ETHER);
        chain.mint(address, tokens);
        return this;
    }

    public ServerWallet as(ServerKey other) {
        return new ServerWallet(other, chain, id, address);
    }

    public String caip2() {
        return "eip155:" + chain.id();
    }

    public String path(String rest) {
        return "/v1/wallets/" + id + rest;
    }

    /** Pays the chain's token, with a new idempotency key. */
    public Reply pay(String to, long amount) {
        return pay(to, amount, UUID.randomUUID().toString());
    }

    public Reply pay(String to, long amount, String idempotencyKey) {
        return key.post(
                path("/payments"),
                Map.of("caip2", caip2(), "to", to, "token", chain.token(), "amount", Long.toString(amount)),
                idempotencyKey);
    }

    /** Waits until the payment in a reply is in that state. */
    public JsonNode reaches(Reply payment, String state) {
        String path = "/v1/transactions/" + payment.ok().get("id").asText();
        Waiting.until(() -> assertThat(key.get(path).ok().get("state").asText()).isEqualTo(state));
        return key.get(path).ok();
    }
}
