package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC to one chain, through any number of URLs.
 *
 * <p>Concurrent calls share HTTP requests. Each URL's batch size and rate are learnt from its refusals, and calls wait
 * their turn within {@link #MAX_WAIT} and {@link #MAX_WAITING}, beyond which they fail as rate limited.
 *
 * <p>An attempt tries each URL in turn, starting with the last that answered. Attempts are repeated, after a delay that
 * doubles, only while nodes are unreachable or out of quota, so every request must be safe to repeat; sending the same
 * signed transaction twice is. Being paced uses up no attempt. A URL gets no request until it has given the right chain
 * id, and is asked again after an outage. Results arrive on the subscriber's Vert.x context, and failures are {@link
 * NodeException}s.
 */
public class RpcClient implements AutoCloseable {
    public static final int MAX_REPLY_BYTES = 32 << 20;
    /** How long a call may wait for its turn. For a long batch, this is counted from its latest answer. */
    public static final Duration MAX_WAIT = Duration.ofSeconds(10);
    /** How many callers may wait for one URL, in each of three queues: broadcasts, blocks and receipts, and the rest. */
    public static final int MAX_WAITING = 10_000;

    /** Below the 30 s and more that servers keep an idle connection, so that we are the side that closes it. */
    private static final int KEEP_ALIVE_SECONDS = 20;

    /** The pool is sized for at least this many URLs on one host, since {@link #useUrls} may bring more. */
    private static final int URLS_PER_HOST = 8;

    private final String chainIdMethod;
    private final BigInteger chainId;
    private final Options options;
    private final HttpClient http;
    private final Context loop;
    private volatile Failover failover;

    /**
     * How a client treats its URLs.
     *
     * @param timeout for one HTTP request
     * @param callsPerSecond the most that this client sends to one URL, or null for as much as the provider takes
     */
    public record Options(
            Duration timeout,
            int attempts,
            Duration firstDelay,
            @Nullable Integer callsPerSecond,
            RpcListener listener,
            int maxReplyBytes) {
        public Options(
                Duration timeout,
                int attempts,
                Duration firstDelay,
                @Nullable Integer callsPerSecond,
                RpcListener listener) {
            this(timeout, attempts, firstDelay, callsPerSecond, listener, MAX_REPLY_BYTES);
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
        this(vertx, chainIdMethod, chainId, urls, new Options(timeout, attempts, firstDelay, null, RpcListener.NONE));
    }

    public RpcClient(Vertx vertx, String chainIdMethod, BigInteger chainId, List<URI> urls, Options options) {
        if (urls.isEmpty() || options.attempts() < 1) {
            throw new IllegalArgumentException("A node client needs at least one URL and one attempt");
        }
        Integer callsPerSecond = options.callsPerSecond();
        if (callsPerSecond != null && callsPerSecond < 1) {
            throw new IllegalArgumentException("callsPerSecond must be 1 or more");
        }
        this.chainIdMethod = chainIdMethod;
        this.chainId = chainId;
        this.options = options;
        io.vertx.core.Vertx core = vertx.getDelegate();
        // On a Vert.x thread this would be the context of whichever request came first, and perhaps a worker's.
        loop = CompletableFuture.supplyAsync(core::getOrCreateContext, task -> new Thread(task).start())
                .join();
        http = core.createHttpClient(
                new HttpClientOptions().setKeepAliveTimeout(KEEP_ALIVE_SECONDS).setDecompressionSupported(true),
                new PoolOptions().setHttp1MaxSize(Dispatcher.CONNECTIONS * Math.max(URLS_PER_HOST, urls.size())));
        failover = failoverAmong(urls);
    }

    /** Later calls go to these URLs, each of which must first give the right chain id. Calls in progress end on the old ones. */
    public void useUrls(List<URI> urls) {
        if (urls.isEmpty()) {
            throw new IllegalArgumentException("A node client needs at least one URL");
        }
        failover = failoverAmong(urls);
    }

    private Failover failoverAmong(List<URI> urls) {
        Integer callsPerSecond = options.callsPerSecond();
        double budget = callsPerSecond == null ? Double.POSITIVE_INFINITY : callsPerSecond;
        var among = new Failover(loop, options.attempts(), options.firstDelay(), options.listener());
        for (int i = 0; i < urls.size(); i++) {
            var endpoint = new Endpoint(loop.owner(), http, urls.get(i), options.timeout(), options.maxReplyBytes());
            var check = new ChainCheck(chainIdMethod, chainId, i + 1);
            among.addUrl(onFailure -> new Dispatcher(loop, endpoint, check, budget, options.listener(), onFailure));
        }
        return among;
    }

    public long chainId() {
        return chainId.longValueExact();
    }

    /** The call's result, which may be a JSON null. */
    public Uni<JsonNode> call(String method, Object... params) {
        return submit(List.of(RpcRequest.of(method, params)), false)
                .map(call -> call.results().get(0).value());
    }

    /** The reply's bytes, JSON-RPC envelope included, for streaming parsers. Errors fail as in {@link #call}. */
    public Uni<Buffer> callRaw(String method, Object... params) {
        return submit(List.of(RpcRequest.of(method, params)), true).map(call -> {
            call.results().get(0).value();
            return Buffer.newInstance(call.rawReply());
        });
    }

    /**
     * Sends any number of requests, in parts that the provider accepts. If any of them is a broadcast, the parts go one
     * after another. One URL answers the whole batch. Results are in request order, and an error among them is always a
     * refusal.
     */
    public Uni<List<RpcResult>> batch(List<RpcRequest> requests) {
        return requests.isEmpty()
                ? Uni.createFrom().item(List.of())
                : submit(List.copyOf(requests), false).map(PendingCall::results);
    }

    @Override
    public void close() {
        http.close();
    }

    private Uni<PendingCall> submit(List<RpcRequest> requests, boolean raw) {
        return Uni.createFrom().emitter(emitter -> {
            Context caller = io.vertx.core.Vertx.currentContext();
            PendingCall call = new PendingCall(requests, raw);
            emitter.onTermination(call::cancel);
            call.outcome().onComplete(outcome -> {
                Runnable emit =
                        outcome.succeeded() ? () -> emitter.complete(call) : () -> emitter.fail(outcome.cause());
                if (caller == null) {
                    emit.run();
                } else {
                    caller.runOnContext(ignored -> emit.run());
                }
            });
            loop.runOnContext(ignored -> failover.submit(call));
        });
    }
}
