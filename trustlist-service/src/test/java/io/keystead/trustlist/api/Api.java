package io.keystead.trustlist.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.platform.json.Json;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.ServiceResource;
import io.keystead.trustlist.Fixtures;
import io.keystead.trustlist.registry.RegistryEvents;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;

/** One project's view of the service, over HTTP. */
record Api(String project, String token) {
    static final String LOCAL = "/networks/local";
    static final String ENTRIES = LOCAL + "/lists/0/entries";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final AtomicInteger USED = new AtomicInteger();

    record Reply(int status, String text, HttpHeaders headers) {
        JsonNode json() {
            return Json.readTrusted(text, JsonNode.class);
        }

        JsonNode ok() {
            assertThat(status).as(text).isBetween(200, 201);
            return json();
        }

        String refusal(int expectedStatus) {
            assertThat(status).as(text).isEqualTo(expectedStatus);
            return json().path("msg").asText();
        }

        String problem() {
            return json().at("/details/problem").asText();
        }
    }

    static Api of(String project) {
        return new Api(project, project + "-admin");
    }

    static Api fresh() {
        return of("spare" + USED.getAndIncrement());
    }

    static String origin() {
        return "http://127.0.0.1:"
                + ConfigProvider.getConfig().getValue("test.url", URI.class).getPort();
    }

    Api withToken(String other) {
        return new Api(project, other);
    }

    Reply get(String path) {
        return send("GET", path, "");
    }

    /** A body that is not text is sent as JSON. */
    Reply send(String method, String path, Object body) {
        return request(
                method,
                "/trustlists/v1" + path,
                body,
                "X-Access-Key",
                project + "-access-key",
                "Authorization",
                "Bearer " + token);
    }

    JsonNode add(Address dapp, Object filter) {
        return send("POST", ENTRIES, Map.of("dapp", dapp, "filter", filter)).ok();
    }

    Reply internal(String route, Map<String, Object> fields) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "projectId",
                project,
                "network",
                "31337",
                "wallet",
                Fixtures.WALLET,
                "walletId",
                "w-" + project,
                "userId",
                new UUID(0, 1)));
        body.putAll(fields);
        return request(
                "POST", "/internal/" + route, body, "Keystead-Caller-Secret", ServiceResource.SIGNING_CALLER_SECRET);
    }

    JsonNode verdict(Call... calls) {
        return internal("verdicts", Map.of("calls", calls)).ok();
    }

    String rule(Call call) {
        return verdict(call).at("/calls/0/rule").asText();
    }

    Reply evaluate(Call... calls) {
        return send("POST", "/evaluate", Map.of("network", "local", "wallet", Fixtures.WALLET, "calls", calls));
    }

    /** This project's events on Kafka, once there are as many as expected. */
    List<JsonNode> events(LocalKafka kafka, int expected) {
        return await().atMost(Duration.ofSeconds(20))
                .pollDelay(Duration.ZERO)
                .until(
                        () -> allEvents(kafka)
                                .filter(event ->
                                        event.at("/data/projectId").asText().equals(project))
                                .toList(),
                        events -> events.size() >= expected);
    }

    static Stream<JsonNode> allEvents(LocalKafka kafka) {
        return kafka.read(RegistryEvents.TOPIC).stream()
                .map(message -> Json.readTrusted(message.value(), JsonNode.class));
    }

    static Reply request(String method, String path, Object body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin() + path))
                .timeout(Duration.ofSeconds(30))
                .header("Content-Type", "application/json")
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofString(body instanceof String text ? text : Json.text(body)));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(response.statusCode(), response.body(), response.headers());
    }
}
