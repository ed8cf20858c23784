package io.keystead.signing.server.wallets;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.UnknownFields;
import io.keystead.signing.server.ServerAccess;
import java.util.List;
import java.util.Optional;

/**
 * One request to {@code /wallets/{id}/rpc}, which has been let act with the wallet.
 *
 * @param network what {@code caip2} names, which is of the wallet's family
 */
public record WalletCall(
        ServerAccess.Acting acting, JsonNode params, Optional<AnyNetwork> network, boolean sponsor, Body body) {

    /** The request's body, of which an identical repeat has the same {@code sha256}. */
    public record Body(int length, String sha256) {}

    /** Refuses a field that the record does not have. */
    public <T> T params(Class<T> type) {
        if (!params.isObject()) {
            throw ApiException.invalid("params", "must be an object");
        }
        return FieldNames.inParams(() -> {
            byte[] written = Json.bytes(params);
            List<String> unknown = UnknownFields.in(written, type);
            if (!unknown.isEmpty()) {
                throw ApiException.invalid(unknown.get(0), "is not a field of this request");
            }
            return Json.read(written, type);
        });
    }

    /** The one parameter {@code typed_data}, with {@code primary_type} spelled as EIP-712 and SNIP-12 spell it. */
    public JsonNode typedData() {
        JsonNode document = Inputs.document(
                "params.typed_data", params(TypedDataParams.class).typedData());
        if (document instanceof ObjectNode fields && fields.has("primary_type")) {
            if (fields.has("primaryType")) {
                throw ApiException.invalid("params.typed_data", "has both primary_type and primaryType");
            }
            fields.set("primaryType", fields.remove("primary_type"));
        }
        return document;
    }

    public AnyNetwork requireNetwork() {
        return network.orElseThrow(() -> ApiException.invalid("caip2", "is required"));
    }

    public void refuseSponsor() {
        if (sponsor) {
            throw ApiException.invalid("sponsor", "is only for a method that sends");
        }
    }

    public String walletId() {
        return acting.wallet().id().toString();
    }

    public record TypedDataParams(
            @JsonProperty("typed_data") JsonNode typedData) {}
}
