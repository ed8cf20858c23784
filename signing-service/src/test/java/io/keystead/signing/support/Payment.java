package io.keystead.signing.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** A prepared transaction. */
public record Payment(User user, JsonNode quote) {
    public String id() {
        return quote.get("txnId").asText();
    }

    public Reply execute() {
        return user.call("Execute", Map.of("txnId", id()));
    }

    public Reply execute(String feeToken) {
        return user.call("Execute", Map.of("txnId", id(), "feeOption", Map.of("token", feeToken)));
    }

    public Payment executed() {
        execute().ok();
        return this;
    }

    public Reply status() {
        return user.call("TransactionStatus", Map.of("txnId", id()));
    }

    /** The state's name, or the whole error. */
    public String state() {
        JsonNode status = status().body();
        return status.has("state") ? status.get("state").asText() : status.toString();
    }

    public JsonNode reaches(String state) {
        Waiting.until(() -> assertThat(state()).isEqualTo(state));
        return status().ok();
    }

    /** Returns the hash. */
    public String lands() {
        return reaches("executed").get("txnHash").asText();
    }

    public Reply fails() {
        Waiting.until(() -> assertThat(status().status()).as(state()).isEqualTo(400));
        return status();
    }
}
