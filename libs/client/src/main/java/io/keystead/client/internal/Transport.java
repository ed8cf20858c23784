package io.keystead.client.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsRequestException;
import io.keystead.client.errors.OmsResponseException;
import io.keystead.client.errors.ServerError;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON over HTTP, with every failure turned into a typed exception. It never retries. */
public final class Transport {
    private static final int COMMITMENT_CONSUMED = 7008;

    private final HttpClient http;
    private final String url;
    private final Map<String, String> credentials;
    private final Duration timeout;

    public Transport(HttpClient http, String url, String accessKey, Duration timeout) {
        this(http, url, Map.of("X-Access-Key", accessKey), timeout);
    }

    /** Every request gets the headers in {@code credentials}. */
    public Transport(HttpClient http, String url, Map<String, String> credentials, Duration timeout) {
        this.http = http;
        this.url = url;
        this.credentials = credentials;
        this.timeout = timeout;
    }

    public <T> T post(String path, byte[] body, Map<String, String> headers, Class<T> replyType) {
        String operation = path.substring(path.lastIndexOf('/') + 1);
        return call(operation, "POST", path, body, headers, Json.MAPPER.readerFor(replyType));
    }

    /** {@code operation} names the request in the message of a failure. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The reader knows the type.
    public <T> T call(
            String operation,
            String method,
            String path,
            byte[] body,
            Map<String, String> headers,
            ObjectReader reader) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(timeout)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        credentials.forEach(request::header);
        headers.forEach(request::header);
        HttpResponse<byte[]> response = send(operation, request.build());
        if (response.statusCode() / 100 != 2) {
            throw refusal(operation, path, response);
        }
        try {
            T reply = reader.readValue(response.body());
            if (reply == null) {
                throw new OmsResponseException(operation + " answered null", null);
            }
            return reply;
        } catch (IOException e) {
            throw new OmsResponseException(operation + " answered with a body that the protocol does not allow", e);
        }
    }

    private HttpResponse<byte[]> send(String operation, HttpRequest request) {
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new OmsRequestException(operation + " got no answer from " + url + ": " + e, true, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OmsRequestException(operation + " was interrupted", false, e);
        }
    }

    private static OmsRequestException refusal(String operation, String path, HttpResponse<byte[]> response) {
        JsonNode body;
        try {
            body = Json.MAPPER.readTree(response.body());
        } catch (IOException notJson) {
            return new OmsRequestException(operation, response.statusCode());
        }
        if (!body.path("code").isInt() || !body.path("message").isTextual()) {
            return new OmsRequestException(operation, response.statusCode());
        }
        var error = new ServerError(
                body.path("error").asText(),
                body.get("code").asInt(),
                response.statusCode(),
                body.get("message").asText(),
                body.path("reason").asText("UNKNOWN"),
                body.path("retryable").asBoolean(response.statusCode() >= 500),
                body.path("details"),
                retryAfter(response));
        if (error.code() == COMMITMENT_CONSUMED) {
            return new OmsRequestException(ErrorCode.OMS_AUTH_COMMITMENT_CONSUMED, error);
        }
        boolean belowTheWalletProtocol = error.code() < 0 || path.startsWith("/indexer/");
        return new OmsRequestException(
                belowTheWalletProtocol ? ErrorCode.OMS_HTTP_ERROR : ErrorCode.OMS_REQUEST_FAILED, error);
    }

    private static @Nullable Duration retryAfter(HttpResponse<?> response) {
        return response.headers()
                .firstValue("Retry-After")
                .filter(value -> value.matches("\\d{1,9}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .orElse(null);
    }
}
