package io.keystead.platform.internal;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import java.util.Base64;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The server key or the member of staff that auth-service has proved a request to come from, and how that request arrived.
 *
 * @param keyId for staff, the member's id
 */
public record ServerCaller(String projectId, UUID keyId, Set<ServerScope> scopes, Request request, boolean staff) {
    /** Names the project on a request of the console's page, which has a session's cookie in place of a server key. */
    public static final String STAFF_HEADER = "X-Console-Project";

    /** Carries {@link #toHeader} between services. It is not the header of a user's {@link Caller}. */
    public static final String HEADER = "Keystead-Server-Caller";

    /** Is on every answer to a request with {@link #HEADER}. A 404 without it is from a release that has no server API. */
    static final String UNDERSTOOD_HEADER = "Keystead-Server-Api";

    /** Where the public paths of the server API begin. */
    public static final String PATH = "/server/";

    public ServerCaller(String projectId, UUID keyId, Set<ServerScope> scopes, Request request) {
        this(projectId, keyId, scopes, request, false);
    }

    /**
     * What the signatures of a wallet's owner keys cover besides the body, and what tells a retry from a new request.
     * Each header is as it was written, and null if it was absent.
     *
     * @param url absolute, with its query, as the client must have written it
     * @param appId the header {@code privy-app-id}
     * @param idempotencyKey the header {@code privy-idempotency-key}, or else {@code idempotency-key}
     * @param expiry the header {@code privy-request-expiry}
     * @param signatures the header {@code privy-authorization-signature}
     * @param retryCount the header {@code x-stainless-retry-count}
     */
    public record Request(
            String method,
            String url,
            @Nullable String appId,
            @Nullable String idempotencyKey,
            @Nullable String expiry,
            @Nullable String signatures,
            @Nullable String retryCount) {}

    public boolean has(ServerScope scope) {
        return scopes.contains(scope);
    }

    public ServerCaller require(ServerScope scope) {
        if (!has(scope)) {
            throw new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.CALL_NOT_ALLOWED,
                            "This server key lacks the scope " + scope.wireName() + ".")
                    .with("scope", scope.wireName())
                    .withStatus(403);
        }
        return this;
    }

    /** Refuses staff something that would outlast their login. {@code what} reads as in "make a server key". */
    public ServerCaller requireServerKey(String what) {
        if (staff) {
            throw new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.CALL_NOT_ALLOWED,
                            "Staff may not " + what + ". It needs a server key.")
                    .withStatus(403);
        }
        return this;
    }

    /** Base64, since a header cannot hold every character that the request's text may have. */
    public String toHeader() {
        return Base64.getEncoder().encodeToString(Json.bytes(this));
    }

    static ServerCaller fromHeader(String header) {
        return Json.read(Base64.getDecoder().decode(header), ServerCaller.class);
    }
}
