package io.keystead.devstack.proxy;

import io.keystead.testbed.Loopback;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Streams requests to one service's replicas in turn. A request moves to the next replica only if it could not be
 * sent at all, so none is delivered twice.
 */
final class Upstream {
    private static final Set<String> HOP_BY_HOP = Set.of(
            "connection", "keep-alive", "transfer-encoding", "te", "trailer", "upgrade", "expect", "http2-settings");

    /** What only a gateway or another service may claim. */
    private static final List<String> TRUSTED_PREFIXES = List.of("keystead-", "x-forwarded-", "forwarded");

    /** A body up to this size is passed on in one piece, which costs less than streaming it. */
    private static final int SMALL_BODY_BYTES = 8192;

    private final HttpClient client;
    private final Backend backend;
    private final AtomicInteger turn = new AtomicInteger();

    Upstream(HttpClient client, Backend backend) {
        this.client = client;
        this.backend = backend;
    }

    boolean serves(String path) {
        return backend.pathPrefixes().stream().anyMatch(path::startsWith);
    }

    void forward(HttpServerRequest request) {
        request.pause();
        connect(request, turn.getAndIncrement(), backend.ports().size());
    }

    private void connect(HttpServerRequest request, int replica, int triesLeft) {
        List<Integer> ports = backend.ports();
        client.request(request.method(), ports.get(Math.floorMod(replica, ports.size())), Loopback.HOST, request.uri())
                .onSuccess(outgoing -> send(request, outgoing))
                .onFailure(refused -> {
                    if (triesLeft > 1) {
                        connect(request, replica + 1, triesLeft - 1);
                    } else {
                        Refusal.unavailable(503, backend.name() + " is not running.")
                                .send(request);
                    }
                });
    }

    private void send(HttpServerRequest request, HttpClientRequest outgoing) {
        HttpServerResponse response = request.response();
        // Failures arrive through the response below. Without a handler Vert.x would log them as well.
        outgoing.exceptionHandler(reported -> {});
        if (response.closed()) {
            outgoing.reset();
            return;
        }
        response.closeHandler(callerLeft -> outgoing.reset());
        copy(request.headers(), outgoing.headers(), TRUSTED_PREFIXES);
        outgoing.putHeader("X-Forwarded-For", request.remoteAddress().hostAddress());
        if (request.headers().contains("Transfer-Encoding")) {
            outgoing.setChunked(true).headers().remove("Content-Length");
        }
        outgoing.response()
                .onSuccess(reply -> answer(reply, response))
                .onFailure(
                        lost -> Refusal.unavailable(502, backend.name() + " closed the connection without answering.")
                                .send(request));
        if (isSmall(request.headers())) {
            request.body().onSuccess(outgoing::end);
            request.resume();
        } else {
            request.pipe().endOnFailure(false).to(outgoing);
        }
    }

    private static void answer(HttpClientResponse reply, HttpServerResponse response) {
        copy(reply.headers(), response.setStatusCode(reply.statusCode()).headers(), List.of());
        if (isSmall(reply.headers())) {
            reply.body().onSuccess(response::end).onFailure(cut -> response.reset());
            return;
        }
        if (reply.headers().contains("Transfer-Encoding")) {
            // The head goes out now, as an event stream may be silent for a long time.
            response.setChunked(true).writeHead();
        }
        reply.pipe().endOnFailure(false).to(response).onFailure(cut -> response.reset());
    }

    private static boolean isSmall(MultiMap headers) {
        String length = headers.get(HttpHeaders.CONTENT_LENGTH);
        return length != null
                && !headers.contains(HttpHeaders.TRANSFER_ENCODING)
                && Long.parseLong(length) <= SMALL_BODY_BYTES;
    }

    private static void copy(MultiMap from, MultiMap to, List<String> droppedPrefixes) {
        from.forEach((name, value) -> {
            String lower = name.toLowerCase(Locale.ROOT);
            if (!HOP_BY_HOP.contains(lower) && droppedPrefixes.stream().noneMatch(lower::startsWith)) {
                to.add(name, value);
            }
        });
    }
}
