package io.keystead.auth.starknet;

import io.keystead.auth.http.Endpoints;
import io.keystead.auth.wallets.SigningService;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** What {@code @argent/x-sessions} calls. It sends no access key: signing-service checks the session key's signature. */
@Singleton
class CosignerRoutes {
    private static final String PREFIX = "/v1/cosigner/";
    private static final List<String> METHODS = List.of("signSession", "signSessionEFO");

    private final SigningService signing;

    CosignerRoutes(SigningService signing) {
        this.signing = signing;
    }

    void install(@Observes Router router) {
        METHODS.forEach(method -> Endpoints.add(
                router,
                PREFIX + method,
                Set.of(HttpMethod.POST),
                context -> signing.cosign(method, Endpoints.body(context))
                        .invoke(reply -> Endpoints.reply(
                                context, reply.status(), reply.body().getDelegate()))));
    }
}
