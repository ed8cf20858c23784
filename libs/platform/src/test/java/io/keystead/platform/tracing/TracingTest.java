package io.keystead.platform.tracing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.background.Contexts;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TracingTest {
    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aCallThatIsCancelledStillHasItsSpan() {
        var exported = new CompletableFuture<String>();
        int port = vertx.createHttpServer()
                .requestHandler(request -> request.body().onSuccess(body -> {
                    exported.complete(body.toString(ISO_8859_1));
                    request.response().end();
                }))
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
        var tracing = new Tracing(vertx, "test", Optional.of("http://127.0.0.1:" + port), 1);
        var begun = new CompletableFuture<Void>();
        Uni<Integer> endless = Uni.createFrom().emitter(never -> begun.complete(null));

        var call = Contexts.isolated(
                        vertx, () -> tracing.serve("an endless call", null, () -> endless, status -> status))
                .subscribe()
                .with(status -> {});
        begun.join();
        call.cancel();

        assertThat(exported).succeedsWithin(Duration.ofSeconds(30)).asString().contains("an endless call");
        tracing.flush();
    }
}
