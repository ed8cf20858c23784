package io.keystead.auth.activity;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.server.ServerRoutes;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.Page;
import io.keystead.platform.serverapi.Caip2;
import io.keystead.platform.serverapi.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The server API's route to a wallet's activity. Its items are the wallet method's, in that API's style. */
@Singleton
class ServerActivity {
    private static final ObjectMapper SERVER_STYLE = Json.MAPPER
            .copy()
            .setPropertyNamingStrategy(new ServerNames())
            .enable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS);

    private final Settings settings;
    private final ServerRoutes routes;
    private final SigningService signing;
    private final Feed feed;

    ServerActivity(Settings settings, ServerRoutes routes, SigningService signing, Feed feed) {
        this.settings = settings;
        this.routes = routes;
        this.signing = signing;
        this.feed = feed;
    }

    record Response(
            List<Item> data,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String nextCursor,

            boolean complete,
            List<Feed.NetworkCoverage> coverage) {}

    /** Snake case, with "transaction" spelled out as in the rest of the API. */
    private static final class ServerNames extends PropertyNamingStrategies.SnakeCaseStrategy {
        private static final long serialVersionUID = 1;

        @Override
        public String translate(String name) {
            return super.translate(name.replace("txn", "transaction"));
        }
    }

    void install(@Observes Router router) {
        routes.addUnscoped(router, HttpMethod.GET, "/server/v1/wallets/:id/activity", this::list);
    }

    /** The scope depends on whose wallet it is, so signing-service checks it. */
    private Uni<?> list(RoutingContext context, ServerCaller caller) {
        Query parameters = Query.of(context, "caip2", "cursor", "limit", "include_spam");
        var query = new Feed.Query(
                context.pathParam("id"),
                parameters
                        .text("caip2")
                        .map(name -> Caip2.parse(settings, "caip2", name))
                        .orElse(null),
                parameters.text("cursor").orElse(null),
                parameters.limit(Page.DEFAULT_LIMIT, Page.MAX_LIMIT),
                parameters.text("include_spam").map(ServerActivity::isTrue).orElse(false));
        return feed.read(caller.projectId(), query, wanted -> signing.sent(caller, wanted))
                .map(page -> new Response(page.items(), page.nextCursor(), page.complete(), page.coverage()))
                .invoke(response ->
                        Endpoints.reply(context, 200, Buffer.buffer(Json.bytes(SERVER_STYLE.valueToTree(response)))));
    }

    private static boolean isTrue(String written) {
        return switch (Inputs.keyword(written)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw ApiException.invalid("include_spam", "must be true or false");
        };
    }
}
