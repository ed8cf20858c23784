package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.keystead.auth.server.ServerFixture;
import io.keystead.auth.support.LoopbackServer;
import io.keystead.testbed.Loopback;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WebhookClientTest extends ServerFixture {
    @Inject
    Vertx vertx;

    @Test
    void itConnectsToTheCheckedAddressAndNeverLooksUpTheName() throws IOException {
        try (var receiver = new Receiver()) {
            String host = "hooks.invalid:" + URI.create(receiver.url()).getPort();

            assertThat(send("http://" + host, PATIENCE).status()).isEqualTo(204);
            assertThat(receiver.posts.get(0).header("Host")).isEqualTo(host);
        }
    }

    @Test
    void aSilentOrAbsentEndpointIsAnError() throws IOException {
        try (var receiver = new Receiver()) {
            receiver.gate = new CountDownLatch(1);
            assertThat(send(receiver.url(), Duration.ofMillis(900)).error()).isEqualTo("timeout");
        }
        assertThat(send(Loopback.httpUrl(Loopback.freePort()), PATIENCE).error())
                .isEqualTo("connection_failed");
    }

    @Test
    void anEndlessReplyIsCutOffAndItsStatusCounts() throws IOException {
        try (var endless = new LoopbackServer() {
            @Override
            protected void handle(HttpExchange exchange, String body) throws IOException {
                exchange.sendResponseHeaders(200, 0);
                while (!Thread.currentThread().isInterrupted()) {
                    exchange.getResponseBody().write(new byte[8192]);
                }
            }
        }) {
            assertThat(send(endless.url(), Duration.ofHours(1)).succeeded()).isTrue();
        }
    }

    private Attempt send(String url, Duration limit) throws IOException {
        return new WebhookClient(vertx, limit)
                .post(URI.create(url), List.of(InetAddress.getAllByName(Loopback.HOST)), Map.of(), new byte[1])
                .await()
                .atMost(PATIENCE);
    }
}
