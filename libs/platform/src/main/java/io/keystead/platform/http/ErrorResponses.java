package io.keystead.platform.http;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.json.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Writes failures as the one error body, from REST resources and from Vert.x routes alike. */
public class ErrorResponses {
    private static final String RETRY_AFTER = "Retry-After";

    @ServerExceptionMapper({Throwable.class, WebApplicationException.class, jakarta.ws.rs.NotFoundException.class})
    public Response toResponse(Throwable failure) {
        ApiException refusal = Failures.explain(failure);
        ErrorBody body = refusal.body();
        return Response.status(body.status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header(RETRY_AFTER, refusal.retryAfterSeconds() > 0 ? refusal.retryAfterSeconds() : null)
                .entity(Json.bytes(body))
                .build();
    }

    public static void send(RoutingContext context, Throwable failure) {
        ApiException refusal = Failures.explain(failure);
        HttpServerResponse response = context.response();
        if (response.headWritten() || response.closed()) {
            return;
        }
        if (refusal.retryAfterSeconds() > 0) {
            response.putHeader(RETRY_AFTER, Long.toString(refusal.retryAfterSeconds()));
        }
        ErrorBody body = refusal.body();
        response.setStatusCode(body.status())
                .putHeader("Content-Type", MediaType.APPLICATION_JSON)
                .end(Buffer.buffer(Json.bytes(body)));
    }
}
