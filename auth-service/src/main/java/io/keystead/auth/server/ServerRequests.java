package io.keystead.auth.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.auth.http.Endpoints;
import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.UnknownFields;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;

/** Reads the body and the query of a request that auth-service answers itself. Nothing in them is ignored. */
public final class ServerRequests {
    private static final int MAX_NAME_LENGTH = 100;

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

    /** A query parameter. Empty if it is absent or blank. */
    public static Optional<String> parameter(RoutingContext context, String name) {
        return Optional.ofNullable(context.queryParams().get(name))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    public static int limit(RoutingContext context, int usual, int most) {
        int limit = parameter(context, "limit")
                .map(written -> written.matches("\\d{1,9}") ? Integer.parseInt(written) : 0)
                .orElse(usual);
        if (limit < 1 || limit > most) {
            throw ApiException.invalid("limit", "must be from 1 to " + most);
        }
        return limit;
    }

    /** The parameter {@code cursor}, of a list that is paged by a row's position. */
    public static Optional<Long> position(RoutingContext context) {
        return parameter(context, "cursor").map(written -> {
            if (!written.matches("\\d{1,18}")) {
                throw ApiException.invalid("cursor", "is not a cursor that this server gave");
            }
            return Long.parseLong(written);
        });
    }

    static void requireOnly(RoutingContext context, String... parameters) {
        for (String name : context.queryParams().names()) {
            if (!List.of(parameters).contains(Inputs.keyword(name))) {
                throw ApiException.invalid(Text.printable(name, MAX_NAME_LENGTH), "is not a parameter of this route");
            }
            if (context.queryParams().getAll(name).size() > 1) {
                throw ApiException.invalid(name, "is given more than once");
            }
        }
    }
}
