package io.keystead.devstack.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.DevApi;
import io.keystead.testbed.LocalSmtp;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProxyTest {
    private final HttpClient http = HttpClient.newHttpClient();
    private final int port = Loopback.freePort();
    private final Proxy proxy = Proxy.listen(port);
    private final List<HttpExchange> received = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> streamMayEnd = new CompletableFuture<>();
    private HttpServer replica;

    @BeforeEach
    void openWithOneReplicaUpAndOneDown() throws IOException {
        replica = HttpServer.create(Loopback.address(0), 0);
        replica.createContext("/", this::serve);
        replica.start();
        int down = Loopback.freePort();
        assertThat(new DevApi(Loopback.httpUrl(port)).state()).isEqualTo(DevApi.State.STARTING);
        proxy.open(
                Stream.of(Service.values())
                        .map(service -> new Backend(
                                service.module(),
                                service.publicPrefixes(),
                                service == Service.TRUSTLIST
                                        ? List.of(down)
                                        : List.of(down, replica.getAddress().getPort())))
                        .toList(),
                () -> null,
                address -> List.of(new LocalSmtp.Mail("For " + address, "text", "<p>html")),
                Object::toString);
    }

    @AfterEach
    void stop() {
        streamMayEnd.complete(true);
        proxy.close();
        replica.stop(0);
    }

    @Test
    void aBodyArrivesWholeWhicheverReplicaHasTheTurn() throws Exception {
        String body = "é".repeat(400_000);
        for (int turn = 0; turn < 2; turn++) {
            assertThat(send(request("/rpc/echo").expectContinue(true).POST(HttpRequest.BodyPublishers.ofString(body)))
                            .body())
                    .isEqualTo(body);
        }
    }

    @Test
    void callersCannotClaimAnIdentityOrAnAddress() throws Exception {
        send(request("/rpc/echo")
                .header("keystead-CALLER", "{}")
                .header("X-Forwarded-For", "203.0.113.9")
                .header("X-Access-Key", "k"));
        assertThat(received.get(0).getRequestHeaders())
                .containsEntry("X-forwarded-for", List.of("127.0.0.1"))
                .containsEntry("X-access-key", List.of("k"))
                .doesNotContainKey("Keystead-caller");
    }

    @Test
    void aStreamFlowsBeforeItEnds() throws Exception {
        try (InputStream events = http.send(request("/mcp").build(), HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(new String(events.readNBytes(5), UTF_8)).isEqualTo("data:");
        }
    }

    @Test
    void aLostReplyIsAnErrorAndTheRequestIsNotRepeated() throws Exception {
        assertThat(send(request("/rpc/drop").POST(HttpRequest.BodyPublishers.ofString("{}")))
                        .statusCode())
                .isEqualTo(502);
        assertThat(received).hasSize(1);
    }

    @Test
    void aServiceThatIsDownIsNamed() throws Exception {
        HttpResponse<String> response = send(request("/trustlists/v1/lists"));
        assertThat(response.statusCode()).isEqualTo(503);
        assertThat(response.body()).contains("trustlist-service is not running", "\"retryable\":true");
    }

    @Test
    void mailIsFoundWhetherOrNotAPlusIsEscaped() throws Exception {
        assertThat(send(request("/dev/mail?to=a+b@example.com")).body())
                .isEqualTo(send(request("/dev/mail?to=a%2Bb%40example.com")).body())
                .isEqualTo("[{\"subject\":\"For a+b@example.com\",\"text\":\"text\"}]");
        assertThat(send(request("/dev/mail")).statusCode()).isEqualTo(400);
    }

    @Test
    void onlyLocalPagesMayReadMail() throws Exception {
        assertThat(send(request("/dev/mail?to=a").header("Origin", "http://localhost:5173"))
                        .headers()
                        .firstValue("Access-Control-Allow-Origin"))
                .contains("http://localhost:5173");
        assertThat(send(request("/dev/mail?to=a").header("Origin", "http://localhost.example.com"))
                        .statusCode())
                .isEqualTo(401);
        assertThat(raw("GET /dev/mail?to=a HTTP/1.1\r\nHost: example.com\r\nConnection: close\r\n\r\n"))
                .startsWith("HTTP/1.1 401");
    }

    @Test
    void aMalformedRequestGetsTheErrorBody() throws Exception {
        assertThat(raw("GET /rpc/" + "a".repeat(5000) + " HTTP/1.1\r\n\r\n"))
                .contains(" 414 ", "\"reason\":\"INVALID_REQUEST\"");
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            received.add(exchange);
            byte[] body = exchange.getRequestBody().readAllBytes();
            if (exchange.getRequestURI().getPath().equals("/rpc/echo")) {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            } else if (exchange.getRequestURI().getPath().equals("/mcp")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("data: 1\n\n".getBytes(UTF_8));
                exchange.getResponseBody().flush();
                streamMayEnd.join();
            }
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(Loopback.httpUrl(port) + path)).timeout(Duration.ofSeconds(30));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private String raw(String request) throws IOException {
        try (var socket = new Socket()) {
            socket.connect(Loopback.address(port));
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
