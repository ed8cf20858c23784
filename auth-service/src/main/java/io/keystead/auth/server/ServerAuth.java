package io.keystead.auth.server;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.serverkeys.ServerKey;
import io.keystead.auth.serverkeys.ServerKeys;
import io.keystead.auth.staff.StaffRequests;
import io.keystead.auth.staff.StaffSessions;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.limits.RequestLimits;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proves which server key or member of staff a request comes from, and counts the request against their limits. */
@Singleton
class ServerAuth {
    static final String APP_ID = "privy-app-id";

    private static final int MAX_URI_LENGTH = 2048;
    private static final int MAX_SIGNATURES_LENGTH = 4096;
    private static final int MAX_HEADER_LENGTH = 300;
    private static final int MAX_REMEMBERED = 10_000;
    private static final Pattern UNENCODED = Pattern.compile("[^!-~]|#|%(?!\\p{XDigit}{2})");

    /**
     * The hashes of credentials that were right when last seen. They are looked up like any other, but even while their
     * address is over its limit of wrong keys, so that a neighbour behind the same gateway cannot lock a backend out.
     */
    private final Cache<String, Boolean> lastSeenRight =
            Caffeine.newBuilder().maximumSize(MAX_REMEMBERED).build();

    private final Settings settings;
    private final ServerKeys keys;
    private final StaffRequests staff;
    private final RequestLimits limits;
    private final String publicUrl;

    ServerAuth(Settings settings, ServerKeys keys, StaffRequests staff, RequestLimits limits) {
        this.settings = settings;
        this.keys = keys;
        this.staff = staff;
        this.limits = limits;
        this.publicUrl = PublicUrl.of(settings);
    }

    Uni<ServerCaller> caller(RoutingContext context) {
        if (StaffSessions.isClaimedBy(context)) {
            return staff.admit(context)
                    .map(member -> new ServerCaller(
                            member.projectId(), member.staffId(), member.scopes(), describe(context.request()), true));
        }
        BasicCredentials offered = credentials(context.request());
        String fingerprint =
                Sha256.base64Url(offered.projectId() + ":" + offered.key().reveal());
        if (lastSeenRight.getIfPresent(fingerprint) == null) {
            limits.requireFewWrongKeys(context);
        }
        // An unknown project costs the same lookup, so the time taken does not tell which projects exist.
        return keys.use(offered.projectId(), offered.key()).map(found -> {
            Optional<Project> project = settings.project(offered.projectId());
            if (found.isEmpty() || project.isEmpty()) {
                lastSeenRight.invalidate(fingerprint);
                limits.countWrongKey(context);
                throw ServerKeys.refusal();
            }
            lastSeenRight.put(fingerprint, true);
            ServerKey key = found.get();
            limits.countServerKey(project.get(), key.id());
            return new ServerCaller(offered.projectId(), key.id(), key.grantedScopes(), describe(context.request()));
        });
    }

    /** The path and the query, as they were written. */
    static String uri(HttpServerRequest request) {
        return request.path() + (request.query() == null ? "" : "?" + request.query());
    }

    static @Nullable String idempotencyKeyHeader(HttpServerRequest request) {
        return Stream.of("privy-idempotency-key", "Idempotency-Key")
                .filter(request.headers()::contains)
                .findFirst()
                .orElse(null);
    }

    private static BasicCredentials credentials(HttpServerRequest request) {
        BasicCredentials offered = Optional.ofNullable(request.getHeader("Authorization"))
                .flatMap(BasicCredentials::parse)
                .orElseThrow(() -> new ApiException(
                                ErrorCode.UNAUTHORIZED,
                                Reason.AUTH_REQUIRED,
                                "Authorization must be Basic, with the project's id and a server key")
                        .with("field", "Authorization"));
        if (!request.headers().getAll(APP_ID).stream().map(String::strip).allMatch(offered.projectId()::equals)) {
            throw new ApiException(
                            ErrorCode.UNAUTHORIZED,
                            Reason.AUTH_FAILED,
                            APP_ID + " is not the project that Authorization names")
                    .with("field", APP_ID);
        }
        return offered;
    }

    private ServerCaller.Request describe(HttpServerRequest request) {
        String uri = uri(request);
        if (uri.length() > MAX_URI_LENGTH) {
            throw Failures.badRequest("The path and the query are longer than " + MAX_URI_LENGTH + " characters.")
                    .withStatus(414);
        }
        if (UNENCODED.matcher(uri).find()) {
            throw Failures.badRequest("The path or the query is not properly percent-encoded.");
        }
        String idempotencyKey = idempotencyKeyHeader(request);
        return new ServerCaller.Request(
                request.method().name(),
                publicUrl + uri,
                header(request, APP_ID, MAX_HEADER_LENGTH),
                idempotencyKey == null ? null : header(request, idempotencyKey, MAX_HEADER_LENGTH),
                header(request, "privy-request-expiry", MAX_HEADER_LENGTH),
                header(request, "privy-authorization-signature", MAX_SIGNATURES_LENGTH),
                header(request, "x-stainless-retry-count", MAX_HEADER_LENGTH));
    }

    private static @Nullable String header(HttpServerRequest request, String name, int maxLength) {
        List<String> values = request.headers().getAll(name);
        if (values.size() > 1) {
            throw ApiException.invalid(name, "is given more than once");
        }
        return values.isEmpty() ? null : Inputs.line(name, values.get(0), maxLength);
    }
}
