package io.keystead.platform.metrics;

import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.InvalidConfigException;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.prometheus.client.exporter.common.TextFormat;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.eclipse.microprofile.config.Config;

/**
 * Serves {@code /q/metrics}, and nothing else, on {@code KEYSTEAD_METRICS_PORT}. A firewall can then admit Prometheus
 * without admitting it to the port that signs.
 */
@Singleton
@ChecksSettings
@SuppressWarnings("deprecation") // The registry that Quarkus 3.33 serves is that of the older Prometheus client.
class MetricsListener {
    private static final int IDLE_SECONDS = 120;

    private final Vertx vertx;
    private final PrometheusMeterRegistry registry;
    private final Optional<Integer> port;

    MetricsListener(Vertx vertx, PrometheusMeterRegistry registry, Config config) {
        this.vertx = vertx;
        this.registry = registry;
        this.port = config.getOptionalValue("keystead.metrics.port", String.class)
                .map(written -> requirePort(written, config));
    }

    void start(@Observes StartupEvent startup, Config config) {
        port.ifPresent(number -> listen(config.getValue("quarkus.http.host", String.class), number));
    }

    private static int requirePort(String written, Config config) {
        int port = written.strip().matches("\\d{1,5}") ? Integer.parseInt(written.strip()) : 0;
        InvalidConfigException.require(
                port >= 1 && port <= 65_535, "KEYSTEAD_METRICS_PORT must be a number from 1 to 65535");
        // Vert.x would let two of its servers share a port, and spread the connections over both.
        InvalidConfigException.require(
                port != config.getValue("quarkus.http.port", Integer.class),
                "KEYSTEAD_METRICS_PORT must differ from QUARKUS_HTTP_PORT");
        return port;
    }

    private void listen(String host, int port) {
        try {
            vertx.createHttpServer(new HttpServerOptions()
                            .setHttp2ClearTextEnabled(false)
                            .setIdleTimeout(IDLE_SECONDS))
                    .requestHandler(this::answer)
                    .listen(port, host)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            throw new IllegalStateException("KEYSTEAD_METRICS_PORT " + port + " cannot be opened", e);
        }
    }

    private void answer(HttpServerRequest request) {
        if (!HttpMethod.GET.equals(request.method()) || !"/q/metrics".equals(request.path())) {
            request.response().setStatusCode(404).end();
            return;
        }
        // Some gauges read files under /proc.
        vertx.executeBlocking(() -> registry.scrape())
                .onSuccess(text -> request.response()
                        .putHeader("Content-Type", TextFormat.CONTENT_TYPE_004)
                        .end(text))
                .onFailure(failure -> request.response().setStatusCode(500).end());
    }
}
