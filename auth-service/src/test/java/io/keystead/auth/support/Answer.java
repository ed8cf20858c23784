package io.keystead.auth.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.json.Json;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** What the service said. */
public record Answer(HttpResponse<String> response) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Answer to(HttpRequest.Builder request) {
        return later(request).join();
    }

    public static CompletableFuture<Answer> later(HttpRequest.Builder request) {
        return HTTP.sendAsync(
                        request.copy().timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString())
                .thenApply(Answer::new);
    }

    /** Sends them all at once, and gives each one's error code, or 0 for a success. */
    public static List<Integer> race(Stream<HttpRequest.Builder> requests) {
        List<CompletableFuture<Answer>> sent =
                requests.toList().stream().map(Answer::later).toList();
        return sent.stream().map(answer -> answer.join().code()).toList();
    }

    public int status() {
        return response.statusCode();
    }

    public int code() {
        return status() == 200 ? 0 : json().required("code").asInt();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public JsonNode json() {
        return Json.readTrusted(response.body(), JsonNode.class);
    }

    public JsonNode ok() {
        assertThat(status()).as(response.body()).isEqualTo(200);
        return json();
    }

    public JsonNode refused(ErrorCode expected) {
        assertThat(code()).as(response.body()).isEqualTo(expected.number());
        assertThat(json().path("status").asInt()).isEqualTo(status());
        return json();
    }

    public void invalid(String field) {
        assertThat(refused(ErrorCode.INVALID_REQUEST).at("/details/field").asText())
                .isEqualTo(field);
    }
}
