package io.keystead.auth.support;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.server.ServerRequests;
import io.keystead.auth.server.ServerRoutes;
import io.keystead.auth.serverusers.ServerUsers;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Page;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The server API's routes about one user, and the audit record. A scope is all that guards each. */
@Singleton
class SupportRoutes {
    private static final String USER = "/server/v1/users/:id/";
    private static final int MAX_REASON_LENGTH = 500;

    private final ServerRoutes routes;
    private final Pool database;
    private final ServerUsers users;
    private final SigningService signing;
    private final UserBalances balances;
    private final UserDevices devices;
    private final Freezes freezes;
    private final AccountChanges changes;

    SupportRoutes(
            ServerRoutes routes,
            Pool database,
            ServerUsers users,
            SigningService signing,
            UserBalances balances,
            UserDevices devices,
            Freezes freezes,
            AccountChanges changes) {
        this.routes = routes;
        this.database = database;
        this.users = users;
        this.signing = signing;
        this.balances = balances;
        this.devices = devices;
        this.freezes = freezes;
        this.changes = changes;
    }

    record FreezeRequest(String reason) {}

    record EmailRequest(String email) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record ErasureRequest(@Nullable Boolean abandonFunds) {}

    record NoFields() {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.ALWAYS)
    record Status(
            UUID userId,
            Freezes.@Nullable Freeze freeze,
            AccountChange.@Nullable StaffView emailChange,
            AccountChange.@Nullable StaffView erasure) {}

    record Approvals(
            List<JsonNode> data,

            @JsonProperty("next_cursor") @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String nextCursor) {}

    private interface Job<R> {
        Uni<?> run(SupportedUser user, String actor, R request);
    }

    void install(@Observes Router router) {
        routes.add(
                router,
                HttpMethod.GET,
                "/server/v1/support_actions",
                ServerScope.USERS_READ,
                this::actions,
                "user_id",
                "cursor",
                "limit");
        routes.add(router, HttpMethod.GET, USER + "status", ServerScope.USERS_READ, this::statusEvenIfErased);
        read(router, "balances", (user, query) -> balances.of(user, true));
        read(
                router,
                "devices",
                (user, query) -> devices.page(user.userId(), before(query), limit(query)),
                "cursor",
                "limit");
        read(router, "approvals", this::approvals, "cursor", "limit");

        ServerScope support = ServerScope.USERS_SUPPORT;
        job(
                router,
                "freeze",
                support,
                FreezeRequest.class,
                (user, actor, request) -> freezes.freeze(user, actor, reason(request)));
        job(router, "unfreeze", support, NoFields.class, (user, actor, request) -> freezes.unfreeze(user, actor));
        job(
                router,
                "email_change",
                support,
                EmailRequest.class,
                (user, actor, request) -> changes.changeEmail(user, actor, address(request)));
        job(
                router,
                "email_change/cancel",
                support,
                NoFields.class,
                (user, actor, request) -> changes.cancel(user, AccountChange.Kind.EMAIL_CHANGE, actor));
        job(
                router,
                "erasure/cancel",
                support,
                NoFields.class,
                (user, actor, request) -> changes.cancel(user, AccountChange.Kind.ERASURE, actor));
        job(
                router,
                "erasure",
                ServerScope.USERS_ERASE,
                ErasureRequest.class,
                (user, actor, request) -> changes.erase(user, actor, Boolean.TRUE.equals(request.abandonFunds())));
        routes.add(router, HttpMethod.DELETE, "/server/v1/users/:user_id", ServerScope.USERS_ERASE, this::delete);
    }

    private void read(
            Router router,
            String name,
            BiFunction<SupportedUser, Query, Uni<? extends Record>> reader,
            String... parameters) {
        routes.add(
                router,
                HttpMethod.GET,
                USER + name,
                ServerScope.USERS_READ,
                (context, caller) ->
                        named(context, caller).<Record>chain(user -> reader.apply(user, Query.checked(context))),
                parameters);
    }

    private <R> void job(Router router, String name, ServerScope scope, Class<R> requestType, Job<R> job) {
        routes.add(router, HttpMethod.POST, USER + name, scope, (context, caller) -> {
            R request = ServerRequests.body(context, requestType);
            return named(context, caller)
                    .call(user -> job.run(user, SupportLog.actorOf(caller), request))
                    .chain(this::status);
        });
    }

    private Uni<SupportedUser> named(RoutingContext context, ServerCaller caller) {
        return named(caller, context.pathParam("id"));
    }

    private Uni<SupportedUser> named(ServerCaller caller, String userId) {
        return users.require(caller.projectId(), userId).map(user -> new SupportedUser(caller.projectId(), user.id()));
    }

    /** Privy's route for an erasure. */
    private Uni<Status> delete(RoutingContext context, ServerCaller caller) {
        ServerRequests.body(context, NoFields.class);
        return named(caller, context.pathParam("user_id"))
                .call(user -> changes.erase(user, SupportLog.actorOf(caller), false))
                .chain(this::status);
    }

    private Uni<Status> statusEvenIfErased(RoutingContext context, ServerCaller caller) {
        UUID id = Inputs.id(context.pathParam("id")).orElseThrow(Accounts::notFound);
        return status(new SupportedUser(caller.projectId(), id))
                .call(status -> status.erasure() == null
                        ? named(context, caller)
                        : Uni.createFrom().voidItem());
    }

    private Uni<Status> status(SupportedUser user) {
        return changes.latest(user)
                .chain(latest -> freezes.of(database, user.userId())
                        .map(freeze -> new Status(
                                user.userId(),
                                freeze.orElse(null),
                                ofKind(latest, AccountChange.Kind.EMAIL_CHANGE),
                                ofKind(latest, AccountChange.Kind.ERASURE))));
    }

    private Uni<Approvals> approvals(SupportedUser user, Query query) {
        UUID after = id(query, "cursor", "is not a cursor that this server gave");
        return signing.support(
                "users/approvals", new SupportedUser.Approvals(user, after, limit(query)), Approvals.class);
    }

    private Uni<Listing<SupportLog.Entry>> actions(RoutingContext context, ServerCaller caller) {
        Query query = Query.checked(context);
        return SupportLog.page(
                database, caller.projectId(), id(query, "user_id", "is not a user's id"), before(query), limit(query));
    }

    private static AccountChange.@Nullable StaffView ofKind(List<AccountChange> latest, AccountChange.Kind kind) {
        return latest.stream()
                .filter(change -> change.kind() == kind)
                .map(AccountChange::forStaff)
                .findFirst()
                .orElse(null);
    }

    private static String reason(FreezeRequest request) {
        if (request.reason().isBlank()) {
            throw ApiException.invalid("reason", "is empty");
        }
        return Inputs.line("reason", request.reason().strip().replaceAll("[\\r\\n\\t]+", " "), MAX_REASON_LENGTH);
    }

    private static EmailAddress address(EmailRequest request) {
        return EmailAddress.parse(request.email())
                .orElseThrow(() -> ApiException.invalid("email", "is not an email address such as name@example.com"));
    }

    private static @Nullable UUID id(Query query, String name, String problem) {
        return query.text(name)
                .map(written -> Inputs.id(written).orElseThrow(() -> ApiException.invalid(name, problem)))
                .orElse(null);
    }

    private static long before(Query query) {
        return query.position().orElse(Long.MAX_VALUE);
    }

    private static int limit(Query query) {
        return query.limit(Page.DEFAULT_LIMIT, Page.MAX_LIMIT);
    }
}
