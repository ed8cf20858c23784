package io.keystead.bench.deposits;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.client.server.ServerClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;

/** The stack's public routes, as the project {@code dev}. A reply is empty while the indexer is down. */
final class Api {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String PROJECT = "dev";
    private static final String SERVER_KEY = "dev-server-key";

    final ServerClient server;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;

    Api(String url) {
        this.url = url;
        server = ServerClient.builder(url, PROJECT, SERVER_KEY).build();
    }

    Optional<JsonNode> deposits(String moreQuery) {
        String login = Base64.getEncoder().encodeToString((PROJECT + ":" + SERVER_KEY).getBytes(UTF_8));
        return send(request("/server/v1/deposits?limit=100" + moreQuery).header("Authorization", "Basic " + login));
    }

    /** Asking has the indexer follow the address, and read its past. */
    Optional<JsonNode> coverage(String address) {
        String body = JSON.valueToTree(Map.of("accountAddress", address)).toString();
        return send(request("/indexer/local/rpc/Indexer/GetTokenBalances")
                        .header("X-Access-Key", "dev-access-key")
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body)))
                .map(reply -> reply.required("coverage"));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(1));
    }

    private Optional<JsonNode> send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() > 500) {
                return Optional.empty();
            }
            if (reply.statusCode() != 200) {
                throw new IllegalStateException(reply + " " + reply.body());
            }
            return Optional.of(JSON.readTree(reply.body()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
