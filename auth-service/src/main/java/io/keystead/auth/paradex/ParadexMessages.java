package io.keystead.auth.paradex;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.config.ParadexSettings;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.transactions.Deployment;
import io.keystead.starknet.typeddata.Snip12;
import java.util.List;

/** What Paradex's clients sign, and the account that a key stands for. */
record ParadexMessages(ParadexSettings settings) {

    /** An account's address follows from its key, so no node is needed to bind the two. */
    Felt accountOf(Felt publicKey) {
        List<Felt> constructor =
                List.of(settings.accountHash(), Felt.selector("initialize"), Felt.of(2), publicKey, Felt.ZERO);
        return new Deployment(settings.accountProxyHash(), publicKey, constructor).address(Felt.ZERO);
    }

    Felt onboardingHash(Felt account) {
        return hash(account, "Constant", Json.MAPPER.createObjectNode().put("action", "Onboarding"));
    }

    /** Clients sign this path and an empty body, whatever they then send. */
    Felt authHash(Felt account, long timestamp, long expiration) {
        return hash(
                account,
                "Request",
                Json.MAPPER
                        .createObjectNode()
                        .put("method", "POST")
                        .put("path", "/v1/auth")
                        .put("body", "")
                        .put("timestamp", timestamp)
                        .put("expiration", expiration));
    }

    private Felt hash(Felt account, String type, ObjectNode message) {
        ObjectNode document = Json.MAPPER.createObjectNode().put("primaryType", type);
        ObjectNode domain = document.putObject("domain")
                .put("name", "Paradex")
                .put("chainId", settings.chainId())
                .put("version", "1");
        document.set("message", message);
        declareFelts(document, "StarkNetDomain", domain);
        declareFelts(document, type, message);
        return Snip12.parse(document).hash(account);
    }

    private static void declareFelts(ObjectNode document, String type, ObjectNode values) {
        ArrayNode fields = document.withObjectProperty("types").putArray(type);
        values.fieldNames()
                .forEachRemaining(name -> fields.addObject().put("name", name).put("type", "felt"));
    }
}
