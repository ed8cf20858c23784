package io.keystead.auth.serverusers;

import io.keystead.auth.server.ServerRequests;
import io.keystead.auth.server.ServerRoutes;
import io.keystead.auth.users.CustomMetadata;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.IdentityChanges;
import io.keystead.auth.users.User;
import io.keystead.auth.users.UserCreation;
import io.keystead.auth.users.Users;
import io.keystead.platform.config.Family;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.platform.serverapi.WalletFields;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;

/** {@code /server/v1/users}. No route adds a way to sign in to a user who exists. */
@Singleton
class UserRoutes {
    private static final String USERS = "/server/v1/users";
    private static final String USER = USERS + "/:user_id";
    private static final int PAGE = 100;

    private final ServerRoutes routes;
    private final InternalAuth projects;
    private final Users users;
    private final UserCreation creation;
    private final IdentityChanges changes;
    private final ServerUsers views;

    UserRoutes(
            ServerRoutes routes,
            InternalAuth projects,
            Users users,
            UserCreation creation,
            IdentityChanges changes,
            ServerUsers views) {
        this.routes = routes;
        this.projects = projects;
        this.users = users;
        this.creation = creation;
        this.changes = changes;
        this.views = views;
    }

    void install(@Observes Router router) {
        routes.add(router, HttpMethod.GET, USERS, ServerScope.USERS_READ, this::list, "cursor", "limit");
        routes.add(router, HttpMethod.GET, USER, ServerScope.USERS_READ, this::get);
        post(router, USERS + "/email/address", ServerScope.USERS_READ, this::byEmail);
        post(router, USERS + "/custom_auth/id", ServerScope.USERS_READ, this::byCustomId);
        post(router, USERS + "/wallet/address", ServerScope.USERS_READ, this::byWallet);
        post(router, USERS, ServerScope.USERS_WRITE, this::create);
        post(router, USER + "/wallets", ServerScope.USERS_WRITE, this::addWallets);
        post(router, USER + "/custom_metadata", ServerScope.USERS_WRITE, this::setMetadata);
        post(router, USER + "/accounts/unlink", ServerScope.USERS_WRITE, this::unlink);
    }

    /** The action is given the project's id. */
    private void post(
            Router router, String path, ServerScope scope, BiFunction<RoutingContext, String, Uni<UserView>> action) {
        routes.add(
                router, HttpMethod.POST, path, scope, (context, caller) -> action.apply(context, caller.projectId()));
    }

    private Uni<Listing<UserView>> list(RoutingContext context, ServerCaller caller) {
        Query query = Query.checked(context);
        UserCursor from = query.text("cursor").map(UserCursor::parse).orElse(UserCursor.START);
        return views.page(caller.projectId(), from, query.limit(PAGE, PAGE));
    }

    private Uni<UserView> get(RoutingContext context, ServerCaller caller) {
        return named(context, caller.projectId()).chain(user -> views.view(caller.projectId(), user));
    }

    private Uni<UserView> byEmail(RoutingContext context, String projectId) {
        String written =
                ServerRequests.body(context, UserRequests.ByAddress.class).address();
        return views.view(
                projectId, users.withEmail(projectId, AccountInput.emailAddress("address", written)), "address");
    }

    private Uni<UserView> byCustomId(RoutingContext context, String projectId) {
        String written =
                ServerRequests.body(context, UserRequests.ByCustomId.class).customUserId();
        Identity identity = Identity.ofAppUser(AccountInput.subject("custom_user_id", written));
        return views.view(projectId, users.withIdentity(projectId, identity), "custom_user_id");
    }

    private Uni<UserView> byWallet(RoutingContext context, String projectId) {
        String written =
                ServerRequests.body(context, UserRequests.ByAddress.class).address();
        return views.view(projectId, views.ownerOf(projectId, WalletFields.address(written)), "address");
    }

    /** If the wallets cannot be made, the user stays, and the same request makes them later. */
    private Uni<UserView> create(RoutingContext context, String projectId) {
        var request = ServerRequests.body(context, UserRequests.Create.class);
        List<Family> families = UserRequests.families(request.wallets(), projects.project(projectId));
        return creation.findOrCreate(projectId, request.user())
                .chain(result -> views.withWallets(projectId, result.user(), families));
    }

    private Uni<UserView> addWallets(RoutingContext context, String projectId) {
        var request = ServerRequests.body(context, UserRequests.AddWallets.class);
        List<Family> families = UserRequests.families(request.wallets(), projects.project(projectId));
        return named(context, projectId).chain(user -> views.withWallets(projectId, user, families));
    }

    private Uni<UserView> setMetadata(RoutingContext context, String projectId) {
        var request = ServerRequests.body(context, UserRequests.SetMetadata.class);
        CustomMetadata metadata = CustomMetadata.of("custom_metadata", request.customMetadata());
        return named(context, projectId)
                .chain(user -> users.setMetadata(user.id(), metadata))
                .chain(user -> views.view(projectId, user));
    }

    private Uni<UserView> unlink(RoutingContext context, String projectId) {
        var request = ServerRequests.body(context, UserRequests.Unlink.class);
        String type = Inputs.keyword(request.type());
        String subject = type.equals(Identity.EMAIL)
                ? AccountInput.emailAddress("handle", request.handle()).text()
                : AccountInput.subject("handle", request.handle());
        return named(context, projectId)
                .call(user -> changes.release(
                        user.id(),
                        identity -> UserView.typeOf(identity).equals(type)
                                && identity.sub().equals(subject)))
                .chain(user -> views.view(projectId, user));
    }

    private Uni<User> named(RoutingContext context, String projectId) {
        return views.require(projectId, context.pathParam("user_id"));
    }
}
