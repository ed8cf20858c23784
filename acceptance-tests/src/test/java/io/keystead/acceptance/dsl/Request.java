package io.keystead.acceptance.dsl;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** An HTTP request that can be sent any number of times, to any address. */
public record Request(String method, String path, Map<String, String> headers, String body) {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }

    public static Request get(String path) {
        return new Request("GET", path, Map.of(), "");
    }

    public static Request post(String path, String json) {
        return new Request("POST", path, Map.of("Content-Type", "application/json"), json);
    }

    public static Request post(String path, Map<String, ?> body) {
        return post(path, JSON.valueToTree(body).toString());
    }

    /** With the project's access key. */
    public Request as(String project) {
        return with("X-Access-Key", project + "-access-key");
    }

    public Request with(String header, String value) {
        var all = new HashMap<>(headers);
        all.put(header, value);
        return new Request(method, path, all, body);
    }

    public Request withBody(String other) {
        return new Request(method, path, headers, other);
    }

    public Reply sendTo(String url) {
        return startAt(url).join();
    }

    /** Sends all at once, to the addresses in turn. */
    public static List<Reply> race(List<Request> requests, List<String> urls) {
        List<CompletableFuture<Reply>> sent = IntStream.range(0, requests.size())
                .mapToObj(i -> requests.get(i).startAt(urls.get(i % urls.size())))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }

    private CompletableFuture<Reply> startAt(String url) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofSeconds(90))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        headers.forEach(request::header);
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .thenApply(response -> new Reply(response.statusCode(), response.headers(), response.body()));
    }
}
