package io.keystead.auth.tokens;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.http.PublicUrl;
import io.keystead.platform.config.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What a backend needs to check our ID tokens. */
@Singleton
class WellKnownRoutes {
    private static final String JWKS = "/.well-known/jwks.json";

    record KeySet(List<JsonNode> keys) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Discovery(
            String issuer,
            String jwksUri,
            List<String> responseTypesSupported,
            List<String> subjectTypesSupported,
            List<String> idTokenSigningAlgValuesSupported) {}

    void install(@Observes Router router, Settings settings, TokenKeys keys) {
        String issuer = PublicUrl.of(settings);
        var discovery = new Discovery(issuer, issuer + JWKS, List.of("id_token"), List.of("public"), List.of("ES256"));
        publish(
                router,
                "/.well-known/openid-configuration",
                () -> Uni.createFrom().item(discovery));
        publish(router, JWKS, () -> keys.published().map(KeySet::new));
    }

    private static void publish(Router router, String path, Supplier<Uni<? extends Record>> document) {
        Endpoints.add(
                router,
                path,
                Set.of(HttpMethod.GET, HttpMethod.HEAD),
                context -> document.get().invoke(value -> {
                    context.response()
                            .putHeader("Cache-Control", "public, max-age=300")
                            .putHeader("Access-Control-Allow-Origin", "*");
                    Endpoints.reply(context, value);
                }));
    }
}
