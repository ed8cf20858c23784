package io.keystead.acceptance.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

public record Reply(int status, HttpHeaders headers, String body) {
    /** What {@link #outcome} gives for a success. */
    public static final String OK = "ok";

    /** The body of a success. */
    public JsonNode ok() {
        assertThat(status).as(body).isEqualTo(200);
        return json();
    }

    /** {@link #OK} or the error's name. An error must come in the one error body. */
    public String outcome() {
        return status / 100 == 2 ? OK : error().get("error").asText();
    }

    public JsonNode error() {
        assertThat(header("Content-Type")).as("%d %s", status, body).startsWith("application/json");
        JsonNode error = json();
        assertThat(error.path("status").asInt()).as(body).isEqualTo(status).isGreaterThanOrEqualTo(400);
        assertThat(error.path("code").isInt() && error.path("retryable").isBoolean())
                .as(body)
                .isTrue();
        assertThat(error.path("error").asText()).as(body).matches("[A-Za-z]+");
        assertThat(error.path("reason").asText()).as(body).matches("[A-Z_]+");
        assertThat(error.path("message").asText())
                .isNotBlank()
                .isEqualTo(error.path("msg").asText())
                .doesNotContain("Exception", "io.keystead", "java.");
        return error;
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    /** How often each outcome occurs. */
    public static Map<String, Long> tally(List<Reply> replies) {
        return replies.stream().collect(Collectors.groupingBy(Reply::outcome, Collectors.counting()));
    }

    private JsonNode json() {
        return Request.parse(body);
    }
}
