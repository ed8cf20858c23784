package io.keystead.evm.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.node.NodeException.Kind;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One node URL, and the HTTP exchange with it. */
final class Endpoint {
    private static final int SHORTEST_SECRET = 8;
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    private final Vertx vertx;
    private final HttpClient http;
    private final RequestOptions options;
    private final Duration timeout;
    private final int maxReplyBytes;
    private final List<String> secrets;

    Endpoint(Vertx vertx, HttpClient http, URI url, Duration timeout, int maxReplyBytes) {
        boolean tls = "https".equalsIgnoreCase(url.getScheme());
        if (url.getHost() == null || !(tls || "http".equalsIgnoreCase(url.getScheme()))) {
            throw new IllegalArgumentException("A node's URL must start with http:// or https:// and name a host");
        }
        this.vertx = vertx;
        this.http = http;
        this.timeout = timeout;
        this.maxReplyBytes = maxReplyBytes;
        String target = (url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
        int defaultPort = tls ? 443 : 80;
        options = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setSsl(tls)
                .setHost(url.getHost())
                .setPort(url.getPort() < 0 ? defaultPort : url.getPort())
                .setURI(target)
                .setFollowRedirects(false)
                .setConnectTimeout(timeout.toMillis())
                .putHeader("Content-Type", "application/json");
        String login = url.getUserInfo();
        if (login != null) {
            options.putHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
        }
        secrets = secretsOf(url);
    }

    /** The password, and every part of the URL long enough to be a key, as written and as a server decodes it. */
    private static List<String> secretsOf(URI url) {
        String login = Objects.toString(url.getUserInfo(), "");
        Stream<String> parts = Pattern.compile("[/?&=:@]")
                .splitAsStream(url.getRawSchemeSpecificPart() + "/" + url.getSchemeSpecificPart())
                .filter(part -> part.length() >= SHORTEST_SECRET);
        return Stream.concat(parts, Stream.of(login.substring(login.indexOf(':') + 1)))
                .filter(secret -> !secret.isEmpty())
                .distinct()
                .toList();
    }

    /** Fails only with a NodeException. The timeout covers the wait for a connection and the whole body. */
    Future<Reply> post(HttpBatch batch) {
        Buffer body = batch.body();
        Promise<Reply> reply = Promise.promise();
        long timer = vertx.setTimer(Math.max(1, timeout.toMillis()), id -> reply.tryFail(new TimeoutException()));
        try {
            http.request(new RequestOptions(options))
                    .onSuccess(request -> send(request, body, Math.min(maxReplyBytes, batch.maxReplyBytes()), reply))
                    .onFailure(reply::tryFail);
        } catch (IllegalStateException closed) {
            reply.tryFail(closed);
        }
        return reply.future()
                .onComplete(done -> vertx.cancelTimer(timer))
                .recover(cause -> Future.failedFuture(withoutUrl(cause)));
    }

    /** Masks the URL's secrets in an error message, since some providers repeat the API key or the URL there. */
    String redact(String message) {
        String redacted = message;
        for (String secret : secrets) {
            redacted = redacted.replace(secret, "***");
        }
        return redacted;
    }

    private void send(HttpClientRequest request, Buffer body, int maxBytes, Promise<Reply> reply) {
        request.exceptionHandler(reply::tryFail);
        Future<Reply> outcome = reply.future();
        outcome.onFailure(cause -> request.connection().close());
        if (!outcome.isComplete()) {
            request.response()
                    .onSuccess(response -> collect(response, maxBytes, reply))
                    .onFailure(reply::tryFail);
            request.end(body).onFailure(reply::tryFail);
        }
    }

    private void collect(HttpClientResponse response, int maxBytes, Promise<Reply> reply) {
        // Growing a buffer to megabytes copies it many times.
        String length = Objects.toString(response.getHeader("Content-Length"), "");
        Buffer received =
                Buffer.buffer(DIGITS.matcher(length).matches() ? Math.min(maxBytes, Integer.parseInt(length)) : 256);
        response.exceptionHandler(reply::tryFail);
        response.handler(chunk -> {
            if (received.length() + chunk.length() <= maxBytes) {
                received.appendBuffer(chunk);
            } else {
                String message = "The response is too big: the limit is " + maxBytes + " bytes";
                reply.tryFail(new NodeException(Kind.REFUSED, message, 0, response.statusCode(), null));
            }
        });
        Duration retryAfter = RetryAfter.parse(response.getHeader("Retry-After"), Instant.now());
        response.endHandler(
                end -> reply.tryComplete(new Reply(response.statusCode(), received, retryAfter, this::redact)));
    }

    private NodeException withoutUrl(Throwable cause) {
        if (cause instanceof NodeException known) {
            return known;
        }
        return new NodeException(
                Kind.UNREACHABLE,
                cause instanceof TimeoutException
                        ? "The node did not answer within " + timeout.toMillis() + " ms"
                        : "The connection to the node failed ("
                                + cause.getClass().getSimpleName() + ")");
    }
}
