package io.keystead.indexer.api;

import com.sun.net.httpserver.HttpServer;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** An IPFS gateway. A path with no file gives a document that is named after the path. It calls everything a PNG. */
public final class Gateway implements AutoCloseable {
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    Gateway() {
        try {
            server = HttpServer.create(Loopback.address(0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/ipfs/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            asked.add(path);
            byte[] content = files.getOrDefault(path, Json.bytes(Map.of("name", path)));
            exchange.getResponseHeaders().set("Content-Type", "image/png");
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content);
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return Loopback.httpUrl(server.getAddress().getPort());
    }

    /** Returns the file's ipfs: URI. */
    public String add(String name, byte[] content) {
        files.put("/ipfs/" + name, content);
        return "ipfs://" + name;
    }

    public long downloads(String name) {
        return asked.stream().filter(("/ipfs/" + name)::equals).count();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
