package io.keystead.auth.support;

import io.keystead.auth.http.Endpoints;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a user sees and refuses a change: from a signed-in device, or by a mailed link. No lock or freeze is consulted. */
@Singleton
public class Refusals {
    private static final String PREFIX = "/v1/account-changes/";

    private final Pool database;
    private final InternalAuth projects;
    private final AccountChanges changes;
    private final Freezes freezes;
    private final RefusalLinks links;

    Refusals(Pool database, InternalAuth projects, AccountChanges changes, Freezes freezes, RefusalLinks links) {
        this.database = database;
        this.projects = projects;
        this.changes = changes;
        this.freezes = freezes;
        this.links = links;
    }

    /** What support has done to an account. {@code change} is the one that is pending. */
    record Status(boolean frozen, AccountChange.@Nullable UserView change) {}

    /** {@code change} is the one that was refused, if any was pending. */
    record Refused(AccountChange.@Nullable UserView change) {}

    record ByLink(String token) {}

    /** {@code change} is the one that is pending, or that the request has refused. */
    record Shown(String app, AccountChange.@Nullable UserView change) {}

    /** The wallet method {@code GetAccountStatus}. */
    public Uni<? extends Record> status(Caller caller) {
        UUID userId = userOf(caller).userId();
        return freezes.of(database, userId)
                .chain(freeze -> changes.pending(userId).map(change -> new Status(freeze.isPresent(), view(change))));
    }

    /** The wallet method {@code RefuseAccountChange}. */
    public Uni<? extends Record> refuse(Caller caller) {
        return changes.refuse(userOf(caller)).map(change -> new Refused(view(change)));
    }

    void install(@Observes Router router) {
        add(router, "view", user -> changes.pending(user.userId()));
        add(router, "refuse", changes::refuse);
    }

    private void add(Router router, String name, Function<SupportedUser, Uni<Optional<AccountChange>>> action) {
        Endpoints.add(
                router,
                PREFIX + name,
                Set.of(HttpMethod.POST),
                context -> links.userOf(
                                Json.read(Endpoints.body(context), ByLink.class).token())
                        .call(user -> action.apply(user)
                                .invoke(change -> Endpoints.reply(
                                        context,
                                        new Shown(
                                                projects.project(user.projectId())
                                                        .displayName(),
                                                view(change))))));
    }

    private static SupportedUser userOf(Caller caller) {
        caller.scope().requireFull();
        return new SupportedUser(caller.projectId(), caller.userId());
    }

    private static AccountChange.@Nullable UserView view(Optional<AccountChange> change) {
        return change.map(AccountChange::forUser).orElse(null);
    }
}
