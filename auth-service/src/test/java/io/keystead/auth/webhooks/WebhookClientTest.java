package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.keystead.auth.server.ServerFixture;
import io.keystead.auth.support.LoopbackServer;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.SelfSigned;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PfxOptions;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void overHttpsOnlyATrustedCertificateForTheUrlsHostGetsTheEvent(@TempDir Path folder) throws IOException {
        PfxOptions certificate = new PfxOptions()
                .setPath(SelfSigned.keystore(folder, "hooks.invalid"))
                .setPassword(SelfSigned.PASSWORD);
        List<String> received = new CopyOnWriteArrayList<>();
        HttpServer server = vertx.createHttpServer(
                        new HttpServerOptions().setSsl(true).setSni(true).setKeyCertOptions(certificate))
                .requestHandler(request -> {
                    received.add(request.connection().indicatedServerName() + request.uri());
                    request.response().setStatusCode(204).end();
                })
                .listen(0, Loopback.HOST)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        try {
            String named = "https://hooks.invalid:" + server.actualPort() + "/in?a=1";
            HttpClientOptions trusting = new HttpClientOptions().setTrustOptions(certificate);

            assertThat(send(named, trusting, PATIENCE).status()).isEqualTo(204);
            assertThat(send(named.replace("hooks", "other"), trusting, PATIENCE).error())
                    .isEqualTo("tls_failed");
            assertThat(send(named, PATIENCE).error()).isEqualTo("tls_failed");
            assertThat(received).containsExactly("hooks.invalid/in?a=1");
        } finally {
            server.close().toCompletionStage().toCompletableFuture().join();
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
        return send(url, new HttpClientOptions(), limit);
    }

    private Attempt send(String url, HttpClientOptions options, Duration limit) throws IOException {
        return new WebhookClient(vertx, options, limit)
                .post(URI.create(url), List.of(InetAddress.getAllByName(Loopback.HOST)), Map.of(), new byte[1])
                .await()
                .atMost(PATIENCE);
    }
}
