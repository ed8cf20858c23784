package io.keystead.platform.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.config.Settings;
import io.keystead.platform.config.SettingsFile;
import io.keystead.platform.config.YamlFile;
import io.keystead.testbed.Loopback;
import io.vertx.mutiny.core.Vertx;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InternalClientTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String URL = "keystead.stalling.url";
    private static final Settings SETTINGS = new Settings(YamlFile.parse("""
            publicUrl: https://wallet.example.com
            outbound: {timeout: 2s, attempts: 1}
            projects: [{id: shop, accessKey: shop-key}]
            """, SettingsFile.class));

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        System.clearProperty(URL);
        vertx.closeAndAwait();
    }

    @Test
    void aServiceThatGoesSilentHalfwayThroughItsReplyIsHungUpOn() {
        var closed = new CompletableFuture<Void>();
        int port = vertx.createHttpServer()
                .requestHandler(request -> {
                    request.connection().closeHandler(() -> closed.complete(null));
                    request.response().putHeader("Content-Length", "2").writeAndForget("{");
                })
                .listenAndAwait(0, Loopback.HOST)
                .actualPort();
        System.setProperty(URL, Loopback.httpUrl(port));

        var reply = new InternalClient(vertx, SETTINGS, null, "stalling")
                .post("/", new byte[0], InternalClient.Repeat.UNSAFE)
                .subscribeAsCompletionStage();

        assertThat(reply).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("did not answer");
        assertThat(closed).succeedsWithin(PATIENCE);
    }
}
