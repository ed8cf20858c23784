package io.keystead.indexer.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.addresses.PinnedRequests;
import io.keystead.platform.addresses.PublicAddresses;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.RequestOptions;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Downloads documents from untrusted URLs, guarding against server-side request forgery. At each hop it resolves the
 * name itself, checks every address, and connects to one that it checked, so neither a redirect nor a second DNS answer
 * can lead to a private address.
 */
final class Downloader {
    static final int MAX_BYTES = 256 * 1024;
    static final int MAX_REDIRECTS = 3;

    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Vertx vertx;
    private final HttpClient http;
    private final Resolver resolver;
    private final Predicate<InetAddress> allowed;
    private final Duration timeLimit;

    interface Resolver {
        /** May block. */
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    private record Wanted(String mediaTypes, int maxBytes) {}

    Downloader(
            Vertx vertx,
            HttpClientOptions options,
            Resolver resolver,
            Predicate<InetAddress> allowed,
            Duration timeLimit) {
        this.vertx = vertx;
        this.http = vertx.createHttpClient(
                options.setKeepAlive(false).setForceSni(true).setConnectTimeout((int) timeLimit.toMillis()));
        this.resolver = resolver;
        this.allowed = allowed;
        this.timeLimit = timeLimit;
    }

    static Downloader ofPublicHosts(Vertx vertx) {
        return new Downloader(
                vertx, new HttpClientOptions(), InetAddress::getAllByName, PublicAddresses::isPublic, TIME_LIMIT);
    }

    /** Downloads a JSON document. */
    Uni<String> download(MetadataLocation.Remote location) {
        return download(location, "application/json", MAX_BYTES).map(bytes -> new String(bytes, UTF_8));
    }

    /** The time limit covers all of it: names, connections, redirects and the body. */
    Uni<byte[]> download(MetadataLocation.Remote location, String mediaTypes, int maxBytes) {
        return Uni.createFrom().completionStage(() -> {
            Promise<byte[]> outcome = Promise.promise();
            long timer = vertx.setTimer(
                    timeLimit.toMillis(), id -> outcome.tryFail(new TimeoutException("no answer in time")));
            hop(location, new Wanted(mediaTypes, maxBytes), MAX_REDIRECTS, outcome.future())
                    .onSuccess(outcome::tryComplete)
                    .onFailure(outcome::tryFail);
            return outcome.future().onComplete(done -> vertx.cancelTimer(timer)).toCompletionStage();
        });
    }

    private Future<byte[]> hop(MetadataLocation.Remote location, Wanted wanted, int redirectsLeft, Future<?> outcome) {
        return vertx.executeBlocking(() -> checkedAddress(location), false)
                .compose(address -> http.request(request(location.url(), address, wanted)))
                .compose(request -> {
                    outcome.onComplete(done -> request.connection().close());
                    return send(request).compose(response -> read(location, wanted, response, redirectsLeft, outcome));
                });
    }

    private static Future<HttpClientResponse> send(HttpClientRequest request) {
        return request.exceptionHandler(reportedByTheResponse -> {}).send();
    }

    private Future<byte[]> read(
            MetadataLocation.Remote location,
            Wanted wanted,
            HttpClientResponse response,
            int redirectsLeft,
            Future<?> outcome) {
        Promise<byte[]> body = Promise.promise();
        response.exceptionHandler(body::tryFail);
        String target = response.getHeader("Location");
        if (REDIRECTS.contains(response.statusCode()) && target != null) {
            if (redirectsLeft == 0) {
                throw new UnusableMetadataException("more than " + MAX_REDIRECTS + " redirects");
            }
            return hop(location.redirectedTo(target), wanted, redirectsLeft - 1, outcome);
        }
        if (response.statusCode() != 200) {
            return Future.failedFuture("HTTP " + response.statusCode());
        }
        Buffer received = Buffer.buffer();
        response.handler(chunk -> {
            if (received.length() + chunk.length() > wanted.maxBytes()) {
                body.tryFail(new UnusableMetadataException("larger than " + wanted.maxBytes() + " bytes"));
            } else {
                received.appendBuffer(chunk);
            }
        });
        response.endHandler(end -> body.tryComplete(received.getBytes()));
        return body.future();
    }

    private InetAddress checkedAddress(MetadataLocation.Remote location) throws UnknownHostException {
        InetAddress[] addresses = resolver.resolve(location.url().getHost());
        if (!location.mayBePrivate() && !Stream.of(addresses).allMatch(allowed)) {
            throw new UnusableMetadataException("the host is at a private address");
        }
        return addresses[0];
    }

    private static RequestOptions request(URI url, InetAddress address, Wanted wanted) {
        return PinnedRequests.to(url, address).putHeader("Accept", wanted.mediaTypes());
    }
}
