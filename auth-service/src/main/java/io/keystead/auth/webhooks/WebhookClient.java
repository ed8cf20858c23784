package io.keystead.auth.webhooks;

import io.keystead.platform.addresses.PinnedRequests;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Posts to endpoints. One time limit covers the connection, the request and the reply, of which little is read. */
@Singleton
class WebhookClient {
    private static final int MAX_REPLY_BYTES = 64 * 1024;

    /** So high that endpoints which share a host never wait for each other's connections. */
    private static final int CONNECTIONS_PER_HOST = 4096;

    /** Below the five seconds after which Node and Apache close an idle connection. */
    private static final int IDLE_SECONDS = 3;

    private final Vertx vertx;
    private final HttpClient http;
    private final Duration timeLimit;

    @Inject
    WebhookClient(Vertx vertx, Settings settings) {
        this(vertx, new HttpClientOptions(), settings.webhooks().timeout());
    }

    WebhookClient(Vertx vertx, HttpClientOptions options, Duration timeLimit) {
        this.vertx = vertx;
        this.timeLimit = timeLimit;
        // A third of the time for each connection leaves some for the host's other addresses.
        this.http = vertx.createHttpClient(options.setForceSni(true)
                .setMaxPoolSize(CONNECTIONS_PER_HOST)
                .setKeepAliveTimeout(IDLE_SECONDS)
                .setConnectTimeout((int) timeLimit.dividedBy(3).toMillis()));
    }

    /** Connects to the first of the addresses that accepts, and to no other address. It never fails. */
    Uni<Attempt> post(URI url, List<InetAddress> addresses, Map<String, String> headers, byte[] body) {
        return Contexts.resumeHere(Uni.createFrom().completionStage(() -> {
            long began = System.currentTimeMillis();
            Promise<HttpClientResponse> head = Promise.promise();
            Promise<Void> end = Promise.promise();
            long timer = vertx.setTimer(timeLimit.toMillis(), id -> end.tryFail(new TimeoutException()));
            connect(url, addresses, end.future()).onFailure(end::tryFail).onSuccess(request -> {
                headers.forEach(request::putHeader);
                exchange(request, body, head, end);
            });
            return end.future()
                    .transform(ended -> {
                        vertx.cancelTimer(timer);
                        return Future.succeededFuture(
                                attempt(began, head.future().result(), ended.cause()));
                    })
                    .toCompletionStage();
        }));
    }

    private Future<HttpClientRequest> connect(URI url, List<InetAddress> addresses, Future<?> end) {
        return http.request(PinnedRequests.to(url, addresses.get(0)).setMethod(HttpMethod.POST))
                .recover(failure -> addresses.size() == 1 || end.isComplete()
                        ? Future.failedFuture(failure)
                        : connect(url, addresses.subList(1, addresses.size()), end));
    }

    private static void exchange(
            HttpClientRequest request, byte[] body, Promise<HttpClientResponse> head, Promise<Void> end) {
        request.exceptionHandler(end::tryFail);
        end.future().onFailure(failure -> request.connection().close());
        if (end.future().isComplete()) {
            return;
        }
        request.response().onFailure(end::tryFail).onSuccess(response -> {
            head.complete(response);
            var received = new AtomicLong();
            response.exceptionHandler(end::tryFail).endHandler(end::tryComplete).handler(chunk -> {
                if (received.addAndGet(chunk.length()) > MAX_REPLY_BYTES) {
                    end.tryFail("the reply is too long");
                }
            });
        });
        request.putHeader("Content-Type", "application/json").end(Buffer.buffer(body));
    }

    /** The status decides, whatever became of the reply's body. */
    private static Attempt attempt(long began, @Nullable HttpClientResponse response, @Nullable Throwable failure) {
        long took = System.currentTimeMillis() - began;
        if (response == null) {
            return new Attempt(began, took, null, error(failure), null);
        }
        int status = response.statusCode();
        Long wait = status / 100 == 2 ? null : Retries.secondsAsked(response.getHeader("Retry-After"), Instant.now());
        return new Attempt(began, took, status, null, wait);
    }

    private static String error(@Nullable Throwable failure) {
        if (failure instanceof TimeoutException) {
            return "timeout";
        }
        return failure instanceof SSLException ? "tls_failed" : "connection_failed";
    }
}
