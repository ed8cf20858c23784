package io.keystead.devstack.proxy;

import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The stack's own pages: its start page, the inbox, the example game and the API reference. They are read once, and no
 * path reaches a file.
 */
final class Site {
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "yaml", "text/plain");
    private static final List<String> DESCRIPTIONS = List.of(
            "auth/openapi.yaml",
            "auth/server-openapi.yaml",
            "indexer/openapi.yaml",
            "trustlist/openapi.yaml",
            "asyncapi.yaml");

    private record File(String type, Buffer content) {}

    private final Map<String, File> files = new HashMap<>();

    Site() {
        for (String folder : List.of("/", "/inbox/", "/example/", "/api/")) {
            add(folder, "/site" + folder + "index.html");
            add(folder + "main.js", "/site" + folder + "main.js");
            add(folder + "style.css", "/site" + folder + "style.css");
        }
        DESCRIPTIONS.forEach(name -> add("/api/" + name, "/site/api/" + name));
        swaggerUiFolder().ifPresent(folder -> {
            add("/api/swagger-ui-bundle.js", folder + "swagger-ui-bundle.js");
            add("/api/swagger-ui.css", folder + "swagger-ui.css");
        });
    }

    /** A WebJar keeps its files in a folder that is named after its version. */
    private static Optional<String> swaggerUiFolder() {
        return read("/META-INF/maven/org.webjars/swagger-ui/pom.properties").stream()
                .flatMap(properties -> properties.toString().lines())
                .filter(line -> line.startsWith("version="))
                .map(line -> line.replace("version=", "/META-INF/resources/webjars/swagger-ui/") + "/")
                .findFirst();
    }

    private void add(String path, String resource) {
        String type = requireNonNull(TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)));
        read(resource).ifPresent(content -> files.put(path, new File(type, content)));
    }

    /** Answers false if the path is not one of its own. */
    boolean serve(HttpServerRequest request, String path) {
        File file = files.get(path);
        if (file != null) {
            request.response()
                    .putHeader("Content-Type", file.type() + "; charset=utf-8")
                    .putHeader("Cache-Control", "no-store")
                    .end(file.content());
        } else if (!path.isEmpty() && files.containsKey(path + "/")) {
            request.response()
                    .setStatusCode(308)
                    .putHeader("Location", path + "/")
                    .end();
        } else {
            return false;
        }
        return true;
    }

    private static Optional<Buffer> read(String resource) {
        try (InputStream in = Site.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(Buffer.buffer(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
