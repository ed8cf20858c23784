package io.keystead.acceptance.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Server;
import io.keystead.devstack.dev.Faucet;
import java.util.Map;
import java.util.UUID;

/** A server wallet on the local chain. Amounts are in whole TEST. */
record Treasury(Server server, String id, String address) {
    static final String NETWORK = "eip155:31337";

    static Treasury create(Server server) {
        JsonNode wallet =
                server.post("/wallets", Map.of("chain_type", "ethereum")).ok();
        return new Treasury(
                server, wallet.get("id").asText(), wallet.get("address").asText());
    }

    static String units(int tokens) {
        return Faucet.tokens(Integer.toString(tokens)).toString();
    }

    Treasury heldBy(Server other) {
        return new Treasury(other, id, address);
    }

    String path(String rest) {
        return "/wallets/" + id + rest;
    }

    Reply pay(String to, int tokens) {
        return server.post(
                path("/payments"),
                Map.of("caip2", NETWORK, "to", to, "token", "TEST", "amount", units(tokens), "sponsor", true),
                UUID.randomUUID().toString());
    }

    JsonNode sweepTo(String to) {
        return server.post(
                        "/sweeps", Map.of("caip2", NETWORK, "token", "TEST", "to", to, "wallet_ids", new String[] {id}))
                .ok()
                .at("/data/0");
    }

    /** Waits until nothing of this wallet's is on its way. */
    void settle() {
        Eventually.get(
                () -> server.get("/transactions?state=queued,sent,included&wallet_id=" + id)
                        .ok()
                        .get("data"),
                unfinished -> assertThat(unfinished).isEmpty());
    }
}
