package io.keystead.auth.users;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Outbox;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Creates users before their first sign-in, for the server API and for an import. */
@Singleton
public class UserCreation {
    private static final String FIELD = "linked_accounts";

    /** Inserting in one order keeps two requests from deadlocking. */
    private static final Comparator<Profile> ORDER = Comparator.comparing(
            Profile::identity,
            Comparator.comparing(Identity::type)
                    .thenComparing(Identity::storedIssuer)
                    .thenComparing(Identity::sub));

    private final Users users;
    private final Identities identities;
    private final Outbox outbox;

    UserCreation(Users users, Identities identities, Outbox outbox) {
        this.users = users;
        this.identities = identities;
        this.outbox = outbox;
    }

    /** The user, and whether this call made them. */
    public record Result(User user, boolean created) {}

    /**
     * Creates the user, or finds the one who has these identities. It is safe to repeat, and parallel calls agree on one
     * user. A user who is found is not changed at all, so no caller can add a way to sign in to a user who exists.
     *
     * <p>The email identity, if there is one, becomes the default guardian. It fails with 409 if only some of the
     * identities are one user's, or if a server key named others for that user, who may then be somebody else's.
     */
    public Uni<Result> findOrCreate(String projectId, NewUser described) {
        return Panache.withTransaction(() -> {
            check(described);
            UUID id = UUID.randomUUID();
            List<Profile> accounts = described.accounts().stream().sorted(ORDER).toList();
            return reserve(projectId, id, accounts.get(0))
                    .chain(isNew -> isNew
                            ? Sequence.forEach(
                                            accounts.subList(1, accounts.size()),
                                            account -> reserveOrFail(projectId, id, account))
                                    .chain(() -> create(projectId, id, described, accounts.get(0)))
                            : find(projectId, described, accounts.get(0).identity()));
        });
    }

    private static void check(NewUser described) {
        List<Identity> named = described.identities();
        if (named.isEmpty() || named.size() > Identities.MAX_PER_USER) {
            throw ApiException.invalid(FIELD, "must have 1 to " + Identities.MAX_PER_USER + " accounts");
        }
        if (Set.copyOf(named).size() < named.size()) {
            throw ApiException.invalid(FIELD, "has the same account twice");
        }
        if (emails(described).count() > 1) {
            throw ApiException.invalid(FIELD, "has more than one email, and only one can be the user's guardian");
        }
    }

    private static Stream<String> emails(NewUser described) {
        return described.identities().stream()
                .filter(identity -> identity.type().equals(Identity.EMAIL))
                .map(Identity::sub);
    }

    private Uni<Boolean> reserve(String projectId, UUID userId, Profile account) {
        return identities.addInactive(projectId, userId, account, UserIdentity.Origin.SERVER);
    }

    private Uni<Boolean> reserveOrFail(String projectId, UUID userId, Profile account) {
        return reserve(projectId, userId, account)
                .call(added -> added
                        ? Uni.createFrom().voidItem()
                        : holder(projectId, account.identity()).invoke(holder -> {
                            throw taken(holder);
                        }));
    }

    private Uni<Result> create(String projectId, UUID id, NewUser described, Profile first) {
        var user = new User();
        user.id = id;
        user.projectId = projectId;
        user.clearOwnIdentity();
        user.guardianEmail = emails(described).findFirst().orElse(null);
        user.customMetadata = described.metadata().text();
        user.createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
        return users.persist(user)
                .chain(Panache::getSession)
                .chain(session -> outbox.append(
                        session,
                        UserEvents.created(projectId, id, first.identity().type())))
                .replaceWith(new Result(user, true));
    }

    private Uni<Result> find(String projectId, NewUser described, Identity known) {
        List<Identity> named = described.identities();
        return holder(projectId, known)
                .call(holder -> identities.of(holder).invoke(all -> {
                    boolean hasAll = named.stream()
                            .allMatch(identity -> all.stream()
                                    .anyMatch(each -> each.is(identity) && (each.active || each.isReserved())));
                    boolean wasGivenOthers = all.stream()
                            .anyMatch(each ->
                                    each.origin == UserIdentity.Origin.SERVER && !named.contains(each.identity()));
                    if (!hasAll || wasGivenOthers) {
                        throw taken(holder);
                    }
                }))
                .chain(users::get)
                .map(user -> new Result(user, false));
    }

    private Uni<UUID> holder(String projectId, Identity identity) {
        return identities.named(projectId, identity).map(found -> found.orElseThrow(Users::justUnlinked).userId);
    }

    private static ApiException taken(UUID holder) {
        return ApiException.invalid(
                        FIELD,
                        "has an account of a user whose accounts are not these. Only that user can link another,"
                                + " once they are signed in.")
                .with("userId", holder)
                .withStatus(409);
    }
}
