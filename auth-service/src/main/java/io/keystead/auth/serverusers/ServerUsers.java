package io.keystead.auth.serverusers;

import io.keystead.auth.users.Identities;
import io.keystead.auth.users.User;
import io.keystead.auth.users.Users;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.Listing;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Joins a user to their identities and to the wallets that signing-service holds. The caller has checked the key's scope. */
@Singleton
public class ServerUsers {
    private final Users users;
    private final Identities identities;
    private final SigningService signing;

    ServerUsers(Users users, Identities identities, SigningService signing) {
        this.users = users;
        this.identities = identities;
        this.signing = signing;
    }

    /** Fails with 404 unless the id is that of a user of the project. */
    public Uni<User> require(String projectId, String userId) {
        return users.inProject(projectId, Inputs.id(userId).orElseThrow(() -> notFound("user_id")))
                .map(found -> found.orElseThrow(() -> notFound("user_id")));
    }

    /** The user, once they have at least as many wallets of each family as are listed. */
    public Uni<UserView> withWallets(String projectId, User user, List<Family> families) {
        return signing.createMissingWallets(projectId, user.id(), families)
                .chain(wallets -> identities.of(user.id()).map(all -> UserView.of(user, all, wallets)));
    }

    public Uni<UserView> view(String projectId, User user) {
        return views(projectId, List.of(user)).map(one -> one.get(0));
    }

    /** Fails with 404, which names the field, if there is no user. */
    Uni<UserView> view(String projectId, Uni<Optional<User>> sought, String field) {
        return sought.chain(found -> view(projectId, found.orElseThrow(() -> notFound(field))));
    }

    Uni<Optional<User>> ownerOf(String projectId, String address) {
        return signing.walletsAt(projectId, address)
                .chain(found -> found.isEmpty()
                        ? Uni.createFrom().item(Optional.empty())
                        : users.inProject(projectId, found.get(0).userId()));
    }

    Uni<Listing<UserView>> page(String projectId, UserCursor from, int limit) {
        return users.after(projectId, from.createdAt(), from.id(), limit + 1)
                .chain(found -> views(projectId, found.stream().limit(limit).toList())
                        .map(views -> new Listing<>(
                                views,
                                found.size() > limit
                                        ? UserCursor.after(found.get(limit - 1)).text()
                                        : null)));
    }

    private Uni<List<UserView>> views(String projectId, List<User> found) {
        List<UUID> ids = found.stream().map(User::id).toList();
        return signing.walletsOf(projectId, ids)
                .chain(wallets -> identities
                        .ofAll(ids)
                        .map(all -> found.stream()
                                .map(user -> UserView.of(user, all, wallets))
                                .toList()));
    }

    private static ApiException notFound(String field) {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, field + " is that of no user")
                .with("field", field);
    }
}
