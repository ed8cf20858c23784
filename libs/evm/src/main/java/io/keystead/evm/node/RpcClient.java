package io.keystead.evm.node;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.evm.node.NodeException.Kind;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * JSON-RPC to one chain, through any number of URLs.
 *
 * <p>An attempt tries each URL in turn, starting with the last that answered. Attempts are repeated, after a delay that
 * doubles, only while nodes are unreachable or rate limited, so every request must be safe to repeat; sending the same
 * signed transaction twice is. A URL gets no request until it has given the right chain id, and is asked again after
 * an outage. Results arrive on the subscriber's Vert.x context, and failures are {@link NodeException}s.
 */
public class RpcClient implements AutoCloseable {
    public static final int MAX_REPLY_BYTES = 32 << 20;

    private static final int CONNECTIONS_PER_NODE = 32;
    /** Below the 30 s and more that servers keep an idle connection, so that we are the side that closes it. */
    private static final int KEEP_ALIVE_SECONDS = 20;

    private static final ObjectMapper JSON = new ObjectMapper();
    private final RpcRequest chainIdRequest;
    private final BigInteger chainId;
    private final int attempts;
    private final Duration firstDelay;
    private final HttpClient http;
    private final List<Endpoint> endpoints;
    private final Set<Endpoint> verified = ConcurrentHashMap.newKeySet();
    private final AtomicInteger preferred = new AtomicInteger();

    private record Envelope(String jsonrpc, int id, String method, List<Object> params) {
        Envelope(int id, RpcRequest request) {
            this("2.0", id, request.method(), request.params());
        }
    }

    public RpcClient(Vertx vertx, long chainId, List<URI> urls, Duration timeout, int attempts, Duration firstDelay) {
        this(vertx, "eth_chainId", BigInteger.valueOf(chainId), urls, timeout, attempts, firstDelay);
    }

    /** For a chain of any family, whose nodes give its id by {@code chainIdMethod}. */
    public RpcClient(
            Vertx vertx,
            String chainIdMethod,
            BigInteger chainId,
            List<URI> urls,
            Duration timeout,
            int attempts,
            Duration firstDelay) {
        if (urls.isEmpty() || attempts < 1) {
            throw new IllegalArgumentException("A node client needs at least one URL and one attempt");
        }
        this.chainIdRequest = RpcRequest.of(chainIdMethod);
        this.chainId = chainId;
        this.attempts = attempts;
        this.firstDelay = firstDelay;
        HttpClientOptions options =
                new HttpClientOptions().setKeepAliveTimeout(KEEP_ALIVE_SECONDS).setDecompressionSupported(true);
        http = vertx.getDelegate().createHttpClient(options, new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_NODE));
        endpoints = urls.stream()
                .map(url -> new Endpoint(vertx.getDelegate(), http, url, timeout))
                .toList();
    }

    public long chainId() {
        return chainId.longValueExact();
    }

    /** The call's result, which may be a JSON null. */
    public Uni<JsonNode> call(String method, Object... params) {
        return exchange(new Envelope(0, RpcRequest.of(method, params)), reply -> reply.result(method));
    }

    /** The reply's bytes, JSON-RPC envelope included, for streaming parsers. Errors fail as in {@link #call}. */
    public Uni<Buffer> callRaw(String method, Object... params) {
        return exchange(new Envelope(0, RpcRequest.of(method, params)), reply -> Buffer.newInstance(reply.raw(method)));
    }

    /** One URL answers the whole batch. Results are in request order, and an error among them is always a refusal. */
    public Uni<List<RpcResult>> batch(List<RpcRequest> requests) {
        List<RpcRequest> batch = List.copyOf(requests);
        if (batch.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        List<Envelope> envelopes = IntStream.range(0, batch.size())
                .mapToObj(id -> new Envelope(id, batch.get(id)))
                .toList();
        return exchange(envelopes, reply -> reply.results(batch));
    }

    @Override
    public void close() {
        http.close();
    }

    private <T> Uni<T> exchange(Object request, Function<Reply, T> reader) {
        return Uni.createFrom().deferred(() -> {
            Context caller = io.vertx.core.Vertx.currentContext();
            byte[] body = serialize(request);
            Uni<T> result = attempt(endpoint -> send(endpoint, body, reader), attempts, firstDelay);
            return caller == null ? result : result.emitOn(task -> caller.runOnContext(ignored -> task.run()));
        });
    }

    private <T> Uni<T> attempt(Function<Endpoint, Uni<T>> send, int attemptsLeft, Duration delay) {
        Uni<T> result = failOver(send, preferred.get(), endpoints.size());
        if (attemptsLeft == 1) {
            return result;
        }
        Uni<Void> pause = delay.isZero()
                ? Uni.createFrom().voidItem()
                : Uni.createFrom().voidItem().onItem().delayIt().by(delay);
        return result.onFailure(RpcClient::isTransient)
                .recoverWithUni(() -> pause.chain(() -> attempt(send, attemptsLeft - 1, delay.multipliedBy(2))));
    }

    private <T> Uni<T> failOver(Function<Endpoint, Uni<T>> send, int index, int urlsLeft) {
        int next = (index + 1) % endpoints.size();
        return send.apply(endpoints.get(index))
                .onFailure(RpcClient::isTransient)
                .recoverWithUni(failure -> {
                    preferred.compareAndSet(index, next);
                    return urlsLeft == 1 ? Uni.createFrom().failure(failure) : failOver(send, next, urlsLeft - 1);
                });
    }

    private <T> Uni<T> send(Endpoint endpoint, byte[] body, Function<Reply, T> reader) {
        return verifyChain(endpoint)
                .chain(() -> endpoint.post(body))
                .map(reader)
                .onFailure(failure -> failure instanceof NodeException e && e.kind() == Kind.UNREACHABLE)
                .invoke(() -> verified.remove(endpoint));
    }

    private Uni<Void> verifyChain(Endpoint endpoint) {
        if (verified.contains(endpoint)) {
            return Uni.createFrom().voidItem();
        }
        return endpoint.post(serialize(new Envelope(0, chainIdRequest)))
                .map(reply -> Quantity.parse(reply.result(chainIdRequest.method())))
                .onFailure(failure -> !isTransient(failure))
                .transform(refusal -> new NodeException(
                        Kind.UNREACHABLE, "The node does not give its chain id: " + refusal.getMessage()))
                .invoke(served -> {
                    if (!served.equals(chainId)) {
                        throw new NodeException(
                                Kind.UNREACHABLE,
                                "Node %d serves chain %d, not chain %d"
                                        .formatted(endpoints.indexOf(endpoint) + 1, served, chainId));
                    }
                    verified.add(endpoint);
                })
                .replaceWithVoid();
    }

    private static boolean isTransient(Throwable failure) {
        return failure instanceof NodeException e && e.kind() != Kind.REFUSED;
    }

    private static byte[] serialize(Object request) {
        try {
            return JSON.writeValueAsBytes(request);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("A parameter cannot be written as JSON", e);
        }
    }
}
