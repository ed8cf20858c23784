package io.keystead.devstack.proxy;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The stack's own pages: its start page, the inbox and the example game. They are read once, and no path reaches a file. */
final class Site {
    private static final Map<String, String> TYPES =
            Map.of("index.html", "text/html", "main.js", "text/javascript", "style.css", "text/css");

    private record File(String type, Buffer content) {}

    private final Map<String, File> files = new HashMap<>();

    Site() {
        for (String folder : List.of("/", "/inbox/", "/example/")) {
            TYPES.forEach((name, type) -> read(folder + name)
                    .ifPresent(content ->
                            files.put(name.equals("index.html") ? folder : folder + name, new File(type, content))));
        }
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

    private static Optional<Buffer> read(String path) {
        try (InputStream in = Site.class.getResourceAsStream("/site" + path)) {
            return in == null ? Optional.empty() : Optional.of(Buffer.buffer(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
