package io.keystead.indexer.api;

import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.http.AccessKeys;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Every public path needs a project's access key, and a request without one is refused before its body is read. */
@Singleton
class RequiredAccessKey {
    void install(@Observes HttpFilters filters, AccessKeys accessKeys) {
        filters.register(
                context -> {
                    String path = context.request().path();
                    if (!path.startsWith("/q/") && !path.startsWith("/internal/")) {
                        accessKeys.require(context);
                    }
                    context.next();
                },
                HttpFilters.BEFORE_BODY);
    }
}
