package io.keystead.auth.users;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.mail.EmailAddress;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;

@Singleton
public class Users implements PanacheRepositoryBase<User, UUID> {
    private final Identities identities;
    private final Outbox outbox;

    Users(Identities identities, Outbox outbox) {
        this.identities = identities;
        this.outbox = outbox;
    }

    public Uni<User> get(UUID id) {
        return Panache.withSession(() -> findById(id));
    }

    /** Another project's user is not found, like one that does not exist. */
    public Uni<Optional<User>> inProject(String projectId, UUID id) {
        return get(id).map(user -> Optional.ofNullable(user).filter(found -> found.projectId.equals(projectId)));
    }

    /** An identity that is still being linked finds nobody. */
    public Uni<Optional<User>> withIdentity(String projectId, Identity identity) {
        return identities
                .named(projectId, identity)
                .chain(found -> holder(found.filter(each -> each.active || each.isReserved())));
    }

    /** The user who signs in with this address, or else the oldest whose OIDC provider has verified it. */
    public Uni<Optional<User>> withEmail(String projectId, EmailAddress address) {
        return withIdentity(projectId, Identity.ofEmail(address))
                .chain(found -> found.isPresent()
                        ? Uni.createFrom().item(found)
                        : identities.verifiedFor(projectId, address).chain(this::holder));
    }

    /** A project's users, oldest first, from after the one who was created then and has that id. */
    public Uni<List<User>> after(String projectId, Instant createdAt, UUID id, int limit) {
        return Panache.withSession(() -> find(
                        "projectId = ?1 and (createdAt, id) > (?2, ?3) order by createdAt, id",
                        projectId,
                        createdAt,
                        id)
                .range(0, limit - 1)
                .list());
    }

    /** The user's first verified email. Empty if there is none, or no such user. */
    public Uni<Optional<String>> guardianEmail(UUID id) {
        return get(id).map(user -> Optional.ofNullable(user).map(found -> found.guardianEmail));
    }

    public Uni<Boolean> exists(Project project, Identity identity) {
        return identities.named(project.id(), identity).map(Optional::isPresent);
    }

    /** Replaces all of it. */
    public Uni<User> setMetadata(UUID id, CustomMetadata metadata) {
        return Panache.withTransaction(() -> lock(id).invoke(user -> user.customMetadata = metadata.text()));
    }

    /**
     * Finds or creates the user of an identity that was just proved, and brings its email up to date. Parallel calls agree
     * on one user. It fails if {@link Admission} does not let the identity in.
     */
    public Uni<User> findOrCreate(Project project, Profile profile) {
        Identity identity = profile.identity();
        return Panache.withTransaction(() -> getSession()
                .call(session -> createIfAbsent(session, project, identity))
                .chain(session -> holderId(session, project, identity))
                .chain(this::lock)
                .call(user -> identities.of(user.id).call(all -> admit(project, user, all, profile))));
    }

    /** Call it before the user's identities are read, so that they stay as they were read. */
    Uni<User> lock(UUID id) {
        return findById(id, LockModeType.PESSIMISTIC_WRITE);
    }

    Uni<Void> announce(Event event) {
        return getSession().chain(session -> outbox.append(session, event));
    }

    static ApiException justUnlinked() {
        return ApiException.unavailable("The identity was unlinked during this request. Try again shortly.");
    }

    private Uni<Void> admit(Project project, User user, List<UserIdentity> all, Profile profile) {
        UserIdentity own = all.stream()
                .filter(each -> each.is(profile.identity()))
                .findFirst()
                .orElseThrow(Users::justUnlinked);
        List<UserIdentity> activated =
                Admission.activatedBy(own, all, profile.vouchedEmail(), project.trustLinkedAccounts());
        for (UserIdentity each : activated) {
            each.active = true;
            // An open request to link it would now read as one to unlink it.
            each.endChange();
        }
        own.noteProof(profile);
        if (profile.email() != null || user.hasInOwnRow(profile.identity())) {
            user.email = profile.email();
            user.emailVerified = profile.emailVerified();
        }
        // A linked identity becomes the guardian only if its request said so.
        if (user.guardianEmail == null && own.origin != UserIdentity.Origin.LINK) {
            user.guardianEmail = own.verifiedEmail().orElse(null);
        }
        return Sequence.forEach(activated, each -> announce(UserEvents.linked(each)));
    }

    private Uni<Optional<User>> holder(Optional<UserIdentity> identity) {
        return identity.isEmpty()
                ? Uni.createFrom().item(Optional.empty())
                : get(identity.get().userId).map(Optional::ofNullable);
    }

    private static Uni<UUID> holderId(Mutiny.Session session, Project project, Identity identity) {
        return session.createSelectionQuery("select userId from UserIdentity where " + Identities.NAMED, UUID.class)
                .setParameter(1, project.id())
                .setParameter(2, identity.type())
                .setParameter(3, identity.storedIssuer())
                .setParameter(4, identity.sub())
                .getSingleResultOrNull()
                .onItem()
                .ifNull()
                .failWith(Users::justUnlinked);
    }

    /** A trigger adds the identity's row, and skips the insert if the identity has a user. */
    private Uni<Void> createIfAbsent(Mutiny.Session session, Project project, Identity identity) {
        UUID id = UUID.randomUUID();
        return session.createNativeQuery("""
                        insert into users (id, project_id, identity_type, issuer, subject)
                        values (?1, ?2, ?3, ?4, ?5) on conflict do nothing""")
                .setParameter(1, id)
                .setParameter(2, project.id())
                .setParameter(3, identity.type())
                .setParameter(4, identity.storedIssuer())
                .setParameter(5, identity.sub())
                .executeUpdate()
                .chain(created -> created == 0
                        ? Uni.createFrom().voidItem()
                        : outbox.append(session, UserEvents.created(project.id(), id, identity.type())));
    }
}
