package io.keystead.signing.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What the service answered. */
public record Reply(int status, JsonNode body) {
    public JsonNode ok() {
        assertThat(status).as("%s", body).isEqualTo(200);
        return body;
    }

    public Reply refused(int expectedStatus, int code, String reason) {
        assertThat(List.of(
                        status, body.path("code").asInt(), body.path("reason").asText()))
                .as("%s", body)
                .isEqualTo(List.of(expectedStatus, code, reason));
        return this;
    }

    public Reply blames(String field) {
        assertThat(status).as("%s", body).isBetween(400, 499);
        assertThat(body.at("/details/field").asText()).as("%s", body).isEqualTo(field);
        assertThat(message()).contains(field);
        return this;
    }

    public String message() {
        return body.path("message").asText();
    }
}
