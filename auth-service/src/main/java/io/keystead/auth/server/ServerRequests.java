package io.keystead.auth.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.auth.http.Endpoints;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.UnknownFields;
import io.vertx.ext.web.RoutingContext;
import java.util.List;

/** Reads the body of a request that auth-service answers itself. Nothing in it is ignored. */
public final class ServerRequests {
    private ServerRequests() {}

    /** An empty body counts as an empty object. */
    public static <T> T body(RoutingContext context, Class<T> type) {
        byte[] sent = Endpoints.body(context);
        byte[] body = sent.length == 0 ? "{}".getBytes(UTF_8) : sent;
        List<String> unknown = UnknownFields.in(body, type);
        if (!unknown.isEmpty()) {
            throw ApiException.invalid(unknown.get(0), "is not a field of this request")
                    .with("unknownFields", unknown);
        }
        return Json.read(body, type);
    }
}
