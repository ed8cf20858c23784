package io.keystead.auth.imports;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.server.ServerRequests;
import io.keystead.auth.server.ServerRoutes;
import io.keystead.auth.serverusers.ServerUsers;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Json;
import io.keystead.platform.serverapi.Query;
import io.keystead.platform.serverapi.UserImports;
import io.keystead.platform.serverapi.WalletImport;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Semaphore;

/** The routes of an import that may name a user. The keys in them are encrypted to signing-service, and only pass through. */
@Singleton
class ImportRoutes {

    private static final String SUBMIT = "/server/v1/wallets/import/submit";
    private static final String BATCH = "/server/v1/wallets/import/batch";

    /** Each batch holds a connection to the database while signing-service works on it. */
    private static final int BATCHES_AT_ONCE = 4;

    private final Semaphore batches = new Semaphore(BATCHES_AT_ONCE);
    private final ServerRoutes routes;
    private final ServerUsers users;
    private final UserWalletImports wallets;
    private final BatchImports batchImports;
    private final SigningService signing;

    ImportRoutes(
            ServerRoutes routes,
            ServerUsers users,
            UserWalletImports wallets,
            BatchImports batchImports,
            SigningService signing) {
        this.routes = routes;
        this.users = users;
        this.wallets = wallets;
        this.batchImports = batchImports;
        this.signing = signing;
    }

    void install(@Observes Router router) {
        routes.addUnscoped(
                router,
                HttpMethod.POST,
                SUBMIT,
                (context, caller) -> submit(context, caller)
                        .invoke(wallet -> Endpoints.reply(context, 200, Buffer.buffer(Json.bytes(wallet)))));
        routes.add(router, HttpMethod.POST, BATCH, ServerScope.WALLETS_IMPORT, this::batch);
    }

    private Uni<JsonNode> submit(RoutingContext context, ServerCaller caller) {
        caller.require(ServerScope.WALLETS_IMPORT);
        Query.of(context);
        WalletImport request = ServerRequests.body(context, WalletImport.class);
        String userId = request.owner() == null ? null : request.owner().userId();
        if (userId == null) {
            return signing.forward(SUBMIT, caller, Endpoints.body(context)).map(reply -> reply.as(JsonNode.class));
        }
        return users.require(caller.projectId(), userId)
                .chain(user -> wallets.run(caller, List.of(new UserWalletImports.Row(user.id(), request)), false))
                .map(results -> wallet(results.get(0)));
    }

    private static JsonNode wallet(UserImports.Result result) {
        if (result.error() != null) {
            throw result.error().toException();
        }
        return requireNonNull(result.wallet());
    }

    private Uni<BatchImports.Response> batch(RoutingContext context, ServerCaller caller) {
        caller.require(ServerScope.USERS_WRITE);
        var request = ServerRequests.body(context, BatchImports.Request.class);
        if (!batches.tryAcquire()) {
            throw ApiException.overloaded();
        }
        return Uni.createFrom()
                .<BatchImports.Response>deferred(() -> batchImports.run(caller, request))
                .onTermination()
                .invoke(() -> batches.release());
    }
}
