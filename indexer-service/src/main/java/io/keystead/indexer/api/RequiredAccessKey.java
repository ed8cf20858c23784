package io.keystead.indexer.api;

import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.http.Edge;
import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Every public path needs a project's access key, and a request without one is refused before its body is read. */
@Singleton
class RequiredAccessKey {
    void install(@Observes Filters filters, AccessKeys accessKeys) {
        filters.register(
                context -> {
                    if (!context.request().path().startsWith("/q/")) {
                        accessKeys.require(context);
                    }
                    context.next();
                },
                Edge.BEFORE_BODY);
    }
}
