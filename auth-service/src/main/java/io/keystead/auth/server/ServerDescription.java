package io.keystead.auth.server;

import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Serves the server API's OpenAPI file as it is written. Quarkus serves only the wallet API's. */
@Singleton
class ServerDescription {
    void install(@Observes Router router) {
        byte[] file = read();
        router.get("/q/server-openapi")
                .handler(context -> context.response()
                        .putHeader("Content-Type", "application/yaml;charset=UTF-8")
                        .end(Buffer.buffer(file)));
    }

    private static byte[] read() {
        try (InputStream file = ServerDescription.class.getResourceAsStream("/META-INF/server-openapi.yaml")) {
            return requireNonNull(file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
