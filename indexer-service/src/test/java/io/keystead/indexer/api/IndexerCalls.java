package io.keystead.indexer.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.support.Tokens;
import io.keystead.platform.json.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.ConfigProvider;

/** Calls the running service about one address that no other test uses. {@code fields} are names and values in turn. */
final class IndexerCalls {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final AtomicInteger ACCOUNTS = new AtomicInteger(700_000);

    final String address = Tokens.account(ACCOUNTS.incrementAndGet());

    /** Returns the balances once they reflect the chain's newest block. */
    JsonNode settled(IndexerResourceSetup.World world) {
        long head = world.tokens().anvil().blockNumber();
        eventually(() -> {
            JsonNode coverage = balances().get("coverage");
            assertThat(coverage.get("backfilling").asBoolean()).isFalse();
            assertThat(coverage.path("blockNumber").asLong()).isEqualTo(head);
        });
        return balances();
    }

    JsonNode balances(Object... fields) {
        return call("GetTokenBalances", Map.of("accountAddress", address), fields);
    }

    JsonNode history(Object... fields) {
        return call("GetTransactionHistory", Map.of("filter", Map.of("accountAddress", address)), fields);
    }

    /** The first amount of each transfer in a page of history. */
    static List<String> amounts(JsonNode history) {
        assertThat(history.has("transactions")).as("%s", history).isTrue();
        return history.findValues("amounts").stream()
                .map(amounts -> amounts.get(0).asText())
                .toList();
    }

    private static JsonNode call(String method, Map<String, ?> defaults, Object... fields) {
        Map<Object, Object> body = new HashMap<>(defaults);
        for (int i = 0; i < fields.length; i += 2) {
            body.put(fields[i], fields[i + 1]);
        }
        return post("/indexer/local/rpc/Indexer/" + method, Json.text(body));
    }

    static JsonNode tool(String name, Map<String, ?> arguments) {
        return post(
                        "/mcp",
                        Json.text(Map.of(
                                "jsonrpc",
                                "2.0",
                                "id",
                                1,
                                "method",
                                "tools/call",
                                "params",
                                Map.of("name", name, "arguments", arguments))))
                .at("/result/structuredContent");
    }

    static JsonNode post(String path, String body) {
        String port = ConfigProvider.getConfig().getValue("quarkus.http.test-port", String.class);
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("X-Access-Key", "app-access-key")
                .header("Content-Type", "application/json")
                .timeout(Duration.ofSeconds(30))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return Json.readTrusted(
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body(),
                JsonNode.class);
    }

    static void eventually(Runnable check) {
        await().atMost(Duration.ofSeconds(40)).pollInSameThread().untilAsserted(check::run);
    }
}
