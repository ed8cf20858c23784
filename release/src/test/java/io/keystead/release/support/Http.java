package io.keystead.release.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletionException;

public final class Http {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Http() {}

    public static HttpRequest.Builder request(String url) {
        return HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofSeconds(30));
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    public static HttpResponse<String> get(String url) {
        return send(request(url));
    }

    public static JsonNode json(String url) {
        try {
            return new ObjectMapper().readTree(get(url).body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether it answers 200. */
    public static boolean answers(String url) {
        try {
            return get(url).statusCode() == 200;
        } catch (CompletionException notListening) {
            return false;
        }
    }
}
