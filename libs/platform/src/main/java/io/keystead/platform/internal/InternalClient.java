package io.keystead.platform.internal;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.http.CurrentRequest;
import io.keystead.platform.http.IgnoredFields;
import io.keystead.platform.json.Json;
import io.keystead.platform.tracing.Trace;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import java.net.ConnectException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Calls another Keystead service. Each request is built anew, so no outside header is passed on. The service's
 * URL setting may list several replicas, separated by commas.
 */
public final class InternalClient {
    private static final Logger LOG = Logger.getLogger(InternalClient.class);

    private static final int MAX_WAITING = 4096;

    private final WebClient http;
    private final String target;
    private final List<String> urls;
    private final @Nullable Secret secret;
    private final Settings.Outbound limits;
    private final Map<String, Bundler> bundlers = new HashMap<>();
    private final AtomicInteger turn = new AtomicInteger();

    /**
     * @param caller the name of this service's secret, such as {@code auth}, or null for calls to public routes
     * @param target the other service, such as {@code signing}
     */
    public InternalClient(Vertx vertx, Settings settings, @Nullable String caller, String target) {
        this.target = target;
        this.limits = settings.outbound();
        this.secret = caller == null ? null : InternalAuth.secretOf(caller);
        this.urls = Arrays.stream(
                        Environment.required("keystead." + target + ".url").split(","))
                .map(url -> url.strip().replaceFirst("/+$", ""))
                .toList();
        this.http = WebClient.create(
                vertx,
                new WebClientOptions()
                        // One connection for each admitted request, so that none waits behind a request to a slow node.
                        .setMaxPoolSize(settings.maxConcurrentRequests())
                        .setMaxWaitQueueSize(MAX_WAITING)
                        .setFollowRedirects(false)
                        .setUserAgentEnabled(false)
                        // A request's own timeout ends when the reply's head arrives, and this one covers the body.
                        .setIdleTimeout((int) limits.timeout().plusSeconds(1).toMillis())
                        .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                        .setConnectTimeout((int) limits.timeout().toMillis()));
        for (String path : Bundle.METHOD_PATHS) {
            bundlers.put(path, bundlerFor(vertx, path, Bundle.pathFor(path)));
            String versioned = VersionedPaths.of(path);
            bundlers.put(versioned, bundlerFor(vertx, versioned, VersionedPaths.of(Bundle.pathFor(path))));
        }
    }

    public enum Repeat {
        /** Sending it twice does no more than sending it once. */
        SAFE,
        /** Tried again only when no connection was made. */
        UNSAFE
    }

    /**
     * The other service's response, whatever its status.
     *
     * @param ignoredFields the value of {@link IgnoredFields#HEADER}
     */
    public record Reply(int status, Buffer body, @Nullable String ignoredFields) {
        public Reply(int status, Buffer body) {
            this(status, body, null);
        }

        /** The reply as a record. The other service's refusal is thrown as this service's own. */
        public <T> T as(Class<T> type) {
            if (status != 200) {
                throw Json.readTrusted(body.toString(), ErrorBody.class).toException();
            }
            return Json.readTrusted(body.toString(), type);
        }
    }

    /** Sends a request that this service wrote, in a user's name. */
    public Uni<Reply> post(String path, Caller caller, byte[] body, Repeat repeat) {
        return post(path, headersOf(caller), body, repeat);
    }

    /**
     * Passes on a body that the user wrote. The fields that the other service ignores are reported in the response to the
     * current request.
     */
    public Uni<Reply> forward(String path, Caller caller, byte[] body, Repeat repeat) {
        Bundler bundler = bundlers.get(path);
        return reportingIgnoredFields(
                bundler == null ? post(path, forwarded(headersOf(caller)), body, repeat) : bundler.call(caller, body));
    }

    /** The same, for a method that needs only a project's access key. */
    public Uni<Reply> forward(String path, Project project, byte[] body, Repeat repeat) {
        return reportingIgnoredFields(post(path, forwarded(headersOf(project)), body, repeat));
    }

    /**
     * Passes on a request of the server API, with its method. Only a GET is ever sent twice.
     *
     * @param uri the path and the query, already encoded
     */
    public Uni<Reply> forward(String uri, ServerCaller caller, byte[] body) {
        HttpMethod method = HttpMethod.valueOf(caller.request().method());
        return reportingIgnoredFields(send(
                method,
                uri,
                forwarded(Map.of(
                        InternalAuth.PROJECT_HEADER, caller.projectId(), ServerCaller.HEADER, caller.toHeader())),
                body,
                method.equals(HttpMethod.GET) ? Repeat.SAFE : Repeat.UNSAFE));
    }

    public Uni<Reply> post(String path, Project project, byte[] body, Repeat repeat) {
        return post(path, headersOf(project), body, repeat);
    }

    /** For a request that has no user or project. */
    public Uni<Reply> post(String path, byte[] body, Repeat repeat) {
        return post(path, Map.of(), body, repeat);
    }

    private static Map<String, String> headersOf(Caller caller) {
        return Map.of(InternalAuth.PROJECT_HEADER, caller.projectId(), InternalAuth.CALLER_HEADER, Json.text(caller));
    }

    private static Map<String, String> headersOf(Project project) {
        return Map.of(InternalAuth.PROJECT_HEADER, project.id(), AccessKeys.HEADER, project.accessKey());
    }

    private static Map<String, String> forwarded(Map<String, String> identity) {
        Map<String, String> headers = new HashMap<>(identity);
        headers.put(InternalAuth.FORWARDED_HEADER, "true");
        return headers;
    }

    private static Uni<Reply> reportingIgnoredFields(Uni<Reply> call) {
        return call.invoke(reply ->
                CurrentRequest.find().ifPresent(request -> IgnoredFields.report(request, reply.ignoredFields())));
    }

    /** A bundle is never sent twice, since some of its calls may have been served. */
    private Bundler bundlerFor(Vertx vertx, String path, String bundlePath) {
        return new Bundler(
                vertx,
                bundle -> post(bundlePath, Json.bytes(bundle), Repeat.UNSAFE),
                (caller, body) -> post(path, forwarded(headersOf(caller)), body, Repeat.UNSAFE));
    }

    private Uni<Reply> post(String path, Map<String, String> identity, byte[] body, Repeat repeat) {
        return send(HttpMethod.POST, path, identity, body, repeat);
    }

    private Uni<Reply> send(HttpMethod method, String uri, Map<String, String> identity, byte[] body, Repeat repeat) {
        return Uni.createFrom()
                .deferred(() -> attempt(
                        new Request(method, uri, identity, Buffer.buffer(body), repeat, turn.getAndIncrement()), 0));
    }

    private record Request(
            HttpMethod method,
            String uri,
            Map<String, String> identity,
            Buffer body,
            Repeat repeat,
            int firstReplica) {}

    /** Every failure of a service is JSON. Any other is from a proxy or a mesh on the way, and counts as no answer. */
    private Reply reply(Request request, HttpResponse<Buffer> response) {
        if (response.statusCode() >= 400
                && !String.valueOf(response.getHeader("Content-Type")).startsWith("application/json")) {
            throw new IllegalStateException("Status " + response.statusCode() + " is not the service's own");
        }
        if (response.statusCode() == 404
                && request.identity().containsKey(ServerCaller.HEADER)
                && response.getHeader(ServerCaller.UNDERSTOOD_HEADER) == null) {
            return new Reply(503, Buffer.buffer(Json.bytes(tooOld().body())));
        }
        return new Reply(
                response.statusCode(),
                response.body() == null ? Buffer.buffer() : response.body(),
                response.getHeader(IgnoredFields.HEADER));
    }

    /** The replica has done nothing, so the request is safe to send again. */
    private ApiException tooOld() {
        return ApiException.unavailable("The server API needs a newer " + target
                        + "-service than the replica that got the request. Try again shortly.")
                .with("retryAfterSeconds", 1);
    }

    private Uni<Reply> attempt(Request request, int made) {
        String replica = urls.get(Math.floorMod(request.firstReplica() + made, urls.size()));
        var call = http.requestAbs(request.method(), replica + request.uri())
                .timeout(limits.timeout().toMillis())
                .putHeader("Content-Type", "application/json");
        request.identity().forEach(call::putHeader);
        String parent = Trace.parent();
        if (parent != null) {
            call.putHeader(Trace.PARENT, parent);
        }
        if (secret != null) {
            call.putHeader(InternalAuth.SECRET_HEADER, secret.reveal());
        }
        return call.sendBuffer(request.body())
                .map(response -> reply(request, response))
                .onFailure()
                .recoverWithUni(failure -> {
                    if (made + 1 >= limits.attempts()
                            || (request.repeat() == Repeat.UNSAFE && !(failure instanceof ConnectException))) {
                        LOG.warnf(
                                "%s-service did not answer: %s",
                                target, failure.getClass().getSimpleName());
                        return Uni.createFrom()
                                .failure(ApiException.unavailable(
                                        target + "-service did not answer. Try again shortly."));
                    }
                    // A replica that has not been tried yet needs no pause.
                    Duration pause = made + 1 < urls.size()
                            ? Duration.ofMillis(1)
                            : limits.firstDelay().multipliedBy(1L << made);
                    return Uni.createFrom()
                            .voidItem()
                            .onItem()
                            .delayIt()
                            .by(pause)
                            .chain(() -> attempt(request, made + 1));
                })
                .plug(Contexts::resumeHere);
    }
}
