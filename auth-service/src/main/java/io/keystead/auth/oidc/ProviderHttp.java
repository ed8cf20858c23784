package io.keystead.auth.oidc;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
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
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Map;
import org.jboss.logging.Logger;

/** Calls to providers: limited in time and size, and never redirected. */
@Singleton
class ProviderHttp {
    private static final Logger LOG = Logger.getLogger(ProviderHttp.class);
    private static final int MAX_REPLY_BYTES = 256 * 1024;

    private final Vertx vertx;
    private final HttpClient http;
    private final Settings.Outbound limits;

    ProviderHttp(Vertx vertx, Settings settings) {
        this.vertx = vertx;
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setMaxPoolSize(32).setMaxWaitQueueSize(1024));
        this.limits = settings.outbound();
    }

    record Reply(int status, String body) {}

    /** Reads a document, and tries again while the provider is unreachable. */
    Uni<String> get(String url) {
        Uni<Reply> reply = send(url, HttpMethod.GET, Map.of(), "");
        if (limits.attempts() > 1) {
            reply = reply.onFailure(failure -> failure instanceof ApiException refusal
                            && refusal.reason().retryable())
                    .retry()
                    .withBackOff(limits.firstDelay())
                    .withJitter(0)
                    .atMost(limits.attempts() - 1L);
        }
        return reply.map(answer -> {
            if (answer.status() != 200) {
                throw faulty(url, "answered with status " + answer.status());
            }
            return answer.body();
        });
    }

    /** Sent once, since an authorization code works once. */
    Uni<Reply> post(String url, Map<String, String> headers, String form) {
        return send(url, HttpMethod.POST, headers, form);
    }

    /** The provider's reply breaks the protocol. */
    static ApiException faulty(String url, String problem) {
        LOG.warnf("The identity provider at %s %s", url, problem);
        return new ApiException(
                        ErrorCode.IDENTITY_PROVIDER_ERROR, Reason.UNKNOWN, "The identity provider " + problem + ".")
                .withStatus(502);
    }

    private Uni<Reply> send(String url, HttpMethod method, Map<String, String> headers, String body) {
        var options = new RequestOptions()
                .setAbsoluteURI(url)
                .setMethod(method)
                .setFollowRedirects(false)
                .setConnectTimeout(limits.timeout().toMillis())
                .putHeader("Accept", "application/json");
        headers.forEach(options::putHeader);
        return Uni.createFrom()
                .completionStage(() -> http.request(options)
                        .compose(request -> exchange(request, body))
                        .toCompletionStage())
                .onFailure(failure -> !(failure instanceof ApiException))
                .transform(failure -> {
                    LOG.warnf("The identity provider at %s is unreachable: %s", url, failure);
                    return unreachable();
                })
                .plug(Contexts::resumeHere);
    }

    private Future<Reply> exchange(HttpClientRequest request, String body) {
        long timer = vertx.setTimer(
                limits.timeout().toMillis(), id -> request.reset(0, new IOException("no reply in time")));
        return (body.isEmpty() ? request.send() : request.send(body))
                .compose(ProviderHttp::read)
                .onComplete(done -> vertx.cancelTimer(timer));
    }

    private static Future<Reply> read(HttpClientResponse response) {
        Promise<Reply> reply = Promise.promise();
        Buffer received = Buffer.buffer();
        response.handler(chunk -> {
            if (received.length() <= MAX_REPLY_BYTES
                    && received.appendBuffer(chunk).length() > MAX_REPLY_BYTES) {
                reply.tryFail(faulty(response.request().absoluteURI(), "sent a reply larger than 256 KiB"));
                response.request().reset();
            }
        });
        response.end().onFailure(reply::tryFail).onSuccess(ended -> {
            int status = response.statusCode();
            if (status >= 500 || status == 429) {
                reply.tryFail("status " + status);
            } else {
                reply.tryComplete(new Reply(status, received.toString()));
            }
        });
        return reply.future();
    }

    private static ApiException unreachable() {
        return new ApiException(
                        ErrorCode.IDENTITY_PROVIDER_ERROR,
                        Reason.NETWORK_ERROR,
                        "The identity provider is unreachable. Try again shortly.")
                .withStatus(503);
    }
}
