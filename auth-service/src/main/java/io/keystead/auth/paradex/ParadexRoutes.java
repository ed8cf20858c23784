package io.keystead.auth.paradex;

import io.keystead.auth.http.Endpoints;
import io.keystead.auth.starknet.SpentMessages;
import io.keystead.auth.tokens.TokenSigner;
import io.keystead.platform.config.ParadexSettings;
import io.keystead.platform.config.Settings;
import io.keystead.platform.json.Json;
import io.keystead.platform.server.RequestReader;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Paradex's routes, which exist only when they are configured. Its clients send no access key. */
@Singleton
class ParadexRoutes {

    void install(
            @Observes Router router,
            Settings settings,
            Pool database,
            SpentMessages spent,
            TokenSigner tokens,
            RequestReader reader) {
        ParadexSettings paradex = settings.paradex();
        if (paradex == null) {
            return;
        }
        var auth = new ParadexAuth(paradex, database, spent, tokens);
        answer(router.get("/v1/system/config"), context -> Uni.createFrom().item(SystemConfig.of(paradex)));
        answer(
                router.post("/v1/onboarding"),
                context -> auth.onboard(
                        headers(context), reader.read(context, Endpoints.body(context), ParadexAuth.Onboarding.class)));
        answer(router.post("/v1/auth"), context -> auth.authenticate(headers(context), null));
        answer(router.post("/v1/auth/:key"), context -> auth.authenticate(headers(context), context.pathParam("key")));
    }

    private static void answer(Route route, Function<RoutingContext, Uni<? extends Record>> action) {
        route.handler(context -> Uni.createFrom()
                .<Record>deferred(() -> action.apply(context))
                .subscribe()
                .with(
                        response -> Endpoints.reply(context, response),
                        failure -> refuse(context, ParadexException.of(failure))));
    }

    private static void refuse(RoutingContext context, ParadexException refusal) {
        Endpoints.reply(context, refusal.status, Buffer.buffer(Json.bytes(refusal.body())));
    }

    private static ParadexHeaders headers(RoutingContext context) {
        return new ParadexHeaders(context.request().headers());
    }
}
