package io.keystead.devstack.proxy;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import java.util.Map;

/** The proxy's own errors, in the services' one error body. */
record Refusal(
        String error,
        int code,
        int status,
        String message,
        String msg,
        String reason,
        boolean retryable,
        Map<String, String> details) {
    static final Refusal NO_ROUTE = of("WebrpcBadRoute", -2, 404, "There is no such route.", "NOT_FOUND");
    static final Refusal ONLY_GET = of("WebrpcBadMethod", -3, 405, "This route takes only GET.", "INVALID_REQUEST");
    static final Refusal NOT_LOCAL =
            of("AccessError", 7007, 401, "/dev/ answers only to pages on localhost or 127.0.0.1.", "AUTH_FAILED");

    static Refusal badRequest(int status, String message) {
        return of("WebrpcBadRequest", -4, status, message, "INVALID_REQUEST");
    }

    static Refusal unavailable(int status, String message) {
        return of("InternalError", 7100, status, message, "NETWORK_ERROR");
    }

    void send(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(unread -> {}).resume();
        }
        if (!request.response().closed()) {
            request.response()
                    .setStatusCode(status)
                    .putHeader("Content-Type", "application/json")
                    .end(Json.encode(this));
        }
    }

    private static Refusal of(String error, int code, int status, String message, String reason) {
        return new Refusal(error, code, status, message, message, reason, status >= 500, Map.of());
    }
}
