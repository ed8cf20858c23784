package io.keystead.auth.users;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Stores requests to link and unlink identities. Each method joins the current transaction, and holds the user's lock. Only
 * {@link ChangeOutcomes} carries a request out.
 */
@Singleton
public class IdentityChanges {
    private final Users users;
    private final Identities identities;

    IdentityChanges(Users users, Identities identities) {
        this.users = users;
        this.identities = identities;
    }

    /** Refuses now what {@link #beginLink} would refuse, so that no guardian is asked in vain. */
    public Uni<Void> requireLinkable(Caller caller, Identity identity) {
        return identities
                .named(caller.projectId(), identity)
                .call(known -> identities.of(caller.userId()).invoke(all -> {
                    if (known.isPresent()) {
                        requireOwnReservation(known.get(), caller);
                    } else if (all.size() >= Identities.MAX_PER_USER) {
                        throw new ApiException(
                                        ErrorCode.INVALID_REQUEST,
                                        Reason.INVALID_REQUEST,
                                        "A user may have at most " + Identities.MAX_PER_USER
                                                + " identities. Unlink one first.")
                                .with("limit", Identities.MAX_PER_USER);
                    }
                }))
                .replaceWithVoid();
    }

    public Uni<UserIdentity> beginLink(Caller caller, Profile proved, UUID changeId) {
        Identity identity = proved.identity();
        return Panache.withTransaction(() -> users.lock(caller.userId())
                .chain(() -> requireLinkable(caller, identity))
                .chain(() ->
                        identities.addInactive(caller.projectId(), caller.userId(), proved, UserIdentity.Origin.LINK))
                .chain(() -> identities.of(caller.userId()))
                .map(all -> all.stream()
                        .filter(each -> each.is(identity))
                        .findFirst()
                        .orElseThrow(IdentityChanges::anothers))
                .invoke(own -> {
                    own.noteProof(proved);
                    own.beginChange(changeId);
                }));
    }

    /** A user keeps one identity that is not on its way out, so no order of approvals can leave them with none. */
    public static void requireUnlinkable(UUID identityId, List<UserIdentity> all) {
        if (all.stream().noneMatch(each -> each.active && each.changeId == null && !each.id.equals(identityId))) {
            throw ApiException.invalid("identityId", "is the user's last identity. Link another first.")
                    .withStatus(409);
        }
    }

    public Uni<?> beginUnlink(UUID userId, UUID identityId, UUID changeId) {
        return locked(userId, all -> {
            requireUnlinkable(identityId, all);
            all.stream()
                    .filter(each -> each.id.equals(identityId) && each.active && each.changeId == null)
                    .findFirst()
                    .orElseThrow(() -> ApiException.invalid("identityId", "was changed by another request")
                            .withStatus(409))
                    .beginChange(changeId);
            return Uni.createFrom().voidItem();
        });
    }

    /** Forgets an identity at once, unless it is active. */
    public Uni<?> dropInactive(UUID userId, UUID identityId) {
        return locked(
                userId,
                all -> Sequence.forEach(
                        all.stream()
                                .filter(each -> each.id.equals(identityId) && !each.active)
                                .toList(),
                        this::drop));
    }

    /** For a server key: frees a reserved identity of a user who signs in another way, so that it can be somebody else's. */
    public Uni<?> release(UUID userId, Predicate<Identity> named) {
        return locked(userId, all -> {
            UserIdentity found = all.stream()
                    .filter(each -> (each.active || each.isReserved()) && named.test(each.identity()))
                    .findFirst()
                    .orElseThrow(() -> ApiException.invalid(Reason.NOT_FOUND, "handle", "is no account of this user")
                            .withStatus(404));
            if (found.active || found.changeId != null || all.stream().noneMatch(UserIdentity::isActive)) {
                throw ApiException.invalid(
                                "handle",
                                "is an account that the user can sign in with, or is linking. Only the user can unlink it.")
                        .withStatus(409);
            }
            return drop(found);
        });
    }

    private Uni<?> drop(UserIdentity identity) {
        return identities
                .delete(identity)
                .call(() -> identity.isReserved()
                        ? users.announce(UserEvents.unlinked(identity))
                        : Uni.createFrom().voidItem());
    }

    private Uni<?> locked(UUID userId, Function<List<UserIdentity>, Uni<?>> work) {
        return Panache.withTransaction(
                () -> users.lock(userId).chain(() -> identities.of(userId)).call(work));
    }

    private static void requireOwnReservation(UserIdentity known, Caller caller) {
        if (!known.userId.equals(caller.userId())) {
            throw anothers();
        }
        if (known.active || known.changeId != null) {
            throw conflict(known.active ? "is linked already" : "is being linked already", "own");
        }
    }

    private static ApiException anothers() {
        return conflict("is another user's. Users are never merged", "taken");
    }

    private static ApiException conflict(String problem, String cause) {
        return new ApiException(ErrorCode.INVALID_REQUEST, Reason.INVALID_REQUEST, "This identity " + problem + ".")
                .with("identity", cause)
                .withStatus(409);
    }
}
