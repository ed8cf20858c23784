package io.keystead.platform.server;

import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.http.IgnoredFields;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.json.UnknownFields;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Reads a request's JSON body, and drops no field in silence. Unknown fields are named in a response header. They are
 * also refused, before the route acts, if the project sets {@code strictRequests} or the record is {@link StrictFields}.
 */
@Singleton
public class RequestReader {
    private final AccessKeys accessKeys;
    private final InternalAuth internalAuth;

    RequestReader(AccessKeys accessKeys, InternalAuth internalAuth) {
        this.accessKeys = accessKeys;
        this.internalAuth = internalAuth;
    }

    public <T> T read(RoutingContext context, byte[] body, Class<T> type) {
        check(context, body, type);
        return Json.read(body, type);
    }

    /** Reports or refuses the unknown fields, for a route that has no use for the record itself. */
    public void check(RoutingContext context, byte[] body, Class<?> type) {
        boolean internal = context.request().path().startsWith("/internal/");
        // A service's own request may have new fields during a rolling upgrade, and a project's setting must not refuse
        // it.
        if (internal && !InternalAuth.isForwarded(context)) {
            return;
        }
        List<String> unknown = UnknownFields.in(body, type);
        if (!unknown.isEmpty()) {
            IgnoredFields.report(context, IgnoredFields.headerValue(unknown));
            refuseIfStrict(
                    unknown, type, internal ? Optional.of(internalAuth.project(context)) : accessKeys.find(context));
        }
    }

    static void refuseIfStrict(List<String> unknown, Class<?> type, Optional<Project> project) {
        if (type.isAnnotationPresent(StrictFields.class)
                || project.filter(Project::strictRequests).isPresent()) {
            throw ApiException.invalid(unknown.get(0), "is not a field of this request")
                    .with("unknownFields", unknown);
        }
    }
}
