package io.keystead.auth.indexer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.ServiceResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IndexerServiceTest extends ServiceFixture {
    @Inject
    Vertx vertx;

    @Inject
    Settings settings;

    record Question(String text) {}

    @Test
    void anIndexerGetsOnlyItsOwnSecretAndItsRefusalOfThatIsA503() throws IOException {
        List<String> secrets = new CopyOnWriteArrayList<>();
        HttpServer refusing = HttpServer.create(Loopback.address(0), 0);
        refusing.createContext("/", exchange -> {
            secrets.addAll(exchange.getRequestHeaders().get("Keystead-Caller-Secret"));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(401, -1);
            exchange.close();
        });
        refusing.start();
        String url = Loopback.httpUrl(refusing.getAddress().getPort());
        System.setProperty("keystead.indexer.url", url);
        try {
            var indexer = new IndexerService(vertx, settings, Optional.of(url));

            assertThatThrownBy(() -> indexer.post(
                                    "/internal/any", settings.project("dev").orElseThrow(), new Question("any"))
                            .await()
                            .atMost(Duration.ofSeconds(30)))
                    .hasMessageContaining("KEYSTEAD_AUTH_INDEXER_CALLER_SECRET")
                    .isInstanceOfSatisfying(
                            ApiException.class,
                            refusal -> assertThat(refusal.body().status()).isEqualTo(503));
            assertThat(secrets).containsExactly(ServiceResource.AUTH_INDEXER_CALLER_SECRET);
        } finally {
            System.clearProperty("keystead.indexer.url");
            refusing.stop(0);
        }
    }
}
