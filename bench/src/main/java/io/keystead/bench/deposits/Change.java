package io.keystead.bench.deposits;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Locale;

/** One state of a deposit, as a webhook or the server API's list gave it. Addresses are in lower case. */
record Change(
        String id,
        long sequence,
        Status status,
        String walletId,
        Holding holding,
        boolean verified,
        BigInteger amount,
        String from,
        String txnHash,
        String blockHash) {
    enum Status {
        SEEN,
        CONFIRMED,
        REVERTED
    }

    static Change ofEvent(JsonNode data) {
        return of(data, "depositId", "walletId", "externalId", "txnHash", "blockHash");
    }

    static Change ofListItem(JsonNode item) {
        return of(item, "id", "wallet_id", "external_id", "transaction_hash", "block_hash");
    }

    private static Change of(
            JsonNode json, String id, String walletId, String externalId, String txnHash, String blockHash) {
        return new Change(
                json.required(id).asText(),
                json.required("sequence").asLong(),
                Status.valueOf(json.required("status").asText().toUpperCase(Locale.ROOT)),
                json.required(walletId).asText(),
                new Holding(
                        json.path(externalId).asText(json.required(walletId).asText()),
                        json.path("token").asText(Holding.ETHER).toLowerCase(Locale.ROOT)),
                json.required("verified").asBoolean(),
                new BigInteger(json.required("amount").asText()),
                json.path("from").asText("").toLowerCase(Locale.ROOT),
                json.required(txnHash).asText(),
                json.required(blockHash).asText());
    }
}
