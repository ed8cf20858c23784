package io.keystead.devstack.proxy;

import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.LocalSmtp;
import io.keystead.testbed.Loopback;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stack's one public port. It passes on the services' public prefixes, serves {@code /dev/} and its own pages, and has no other route. */
public final class Proxy implements AutoCloseable {
    private record Routes(List<Upstream> upstreams, DevRoutes dev) {}

    private static final int CONNECTIONS_PER_REPLICA = 1024;

    private final Vertx vertx = Vertx.vertx(new VertxOptions()
            .setEventLoopPoolSize(1)
            .setPreferNativeTransport(true)
            .setFileSystemOptions(
                    new FileSystemOptions().setClassPathResolvingEnabled(false).setFileCachingEnabled(false)));
    private final Site site = new Site();
    private volatile @Nullable Routes routes;

    private Proxy() {}

    /** Takes the port at once, so that a clash shows before anything slow starts. Until {@link #open} it answers 503. */
    public static Proxy listen(int port) {
        var proxy = new Proxy();
        var options = new HttpServerOptions()
                .setHttp2ClearTextEnabled(false)
                .setPerFrameWebSocketCompressionSupported(false)
                .setPerMessageWebSocketCompressionSupported(false)
                .setHandle100ContinueAutomatically(true)
                .setMaxHeaderSize(20 * 1024);
        try {
            proxy.vertx
                    .createHttpServer(options)
                    .invalidRequestHandler(Proxy::refuseMalformed)
                    .requestHandler(proxy::route)
                    .listen(port, Loopback.HOST)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            return proxy;
        } catch (CompletionException e) {
            proxy.close();
            String why = String.valueOf(e.getMessage()).contains("in use")
                    ? "is taken"
                    : "cannot be used (" + e.getMessage() + ")";
            throw new StackException(
                    "Port %d %s. Stop what is using it, or choose another with --port.".formatted(port, why), e);
        }
    }

    public void open(
            List<Backend> backends,
            Supplier<StackInfo> info,
            Function<String, List<LocalSmtp.Mail>> inbox,
            Function<Map<String, ?>, String> tokens) {
        HttpClient client = vertx.httpClientBuilder()
                .with(new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_REPLICA))
                // A replica that ends resets its connections. Its requests are told, and Vert.x would log each as well.
                .withConnectHandler(connection -> connection.exceptionHandler(reset -> {}))
                .build();
        List<Upstream> upstreams =
                backends.stream().map(backend -> new Upstream(client, backend)).toList();
        routes = new Routes(upstreams, new DevRoutes(vertx, info, inbox, tokens));
    }

    @Override
    public void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    private void route(HttpServerRequest request) {
        String path = Objects.toString(request.path(), "");
        boolean dev = path.startsWith("/dev/");
        if (dev) {
            request.response().putHeader(DevApi.MARK_HEADER, "true");
        }
        Routes current = routes;
        if (current == null) {
            Refusal.unavailable(503, "The local stack is starting.").send(request);
        } else if (dev) {
            current.dev().serve(request);
        } else if (!site.serve(request, path)) {
            current.upstreams().stream()
                    .filter(upstream -> upstream.serves(path))
                    .findFirst()
                    .ifPresentOrElse(upstream -> upstream.forward(request), () -> Refusal.NO_ROUTE.send(request));
        }
    }

    private static void refuseMalformed(HttpServerRequest request) {
        Throwable cause = request.decoderResult().cause();
        Refusal refusal = Refusal.badRequest(400, "The request is malformed.");
        if (cause instanceof TooLongHttpLineException) {
            refusal = Refusal.badRequest(414, "The URL is longer than the limit of 4 KiB.");
        } else if (cause instanceof TooLongHttpHeaderException) {
            refusal = Refusal.badRequest(431, "The headers are larger than the limit of 20 KiB.");
        }
        request.response().putHeader("Connection", "close");
        refusal.send(request);
        request.connection().close();
    }
}
