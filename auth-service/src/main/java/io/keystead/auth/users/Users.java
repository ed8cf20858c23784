package io.keystead.auth.users;

import io.keystead.platform.config.Project;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.mail.EmailAddress;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheQuery;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;

@Singleton
public class Users implements PanacheRepositoryBase<User, UUID> {
    private final Outbox outbox;

    Users(Outbox outbox) {
        this.outbox = outbox;
    }

    public Uni<User> get(UUID id) {
        return Panache.withSession(() -> findById(id));
    }

    /** The user's first verified email. Empty if there is none, or no such user. */
    public Uni<Optional<String>> guardianEmail(UUID id) {
        return get(id).map(user -> Optional.ofNullable(user).map(found -> found.guardianEmail));
    }

    public Uni<Boolean> exists(Project project, Identity identity) {
        return Panache.withSession(() -> withIdentity(project, identity).count())
                .map(count -> count > 0);
    }

    /** Finds or creates the identity's user, and brings its email up to date. Parallel calls agree on one user. */
    public Uni<User> findOrCreate(Project project, Profile profile) {
        Identity identity = profile.identity();
        String issuer = Objects.requireNonNullElse(identity.iss(), "");
        return Panache.withTransaction(() -> getSession()
                .chain(session -> createIfAbsent(session, project, identity, issuer))
                .<User>chain(() -> withIdentity(project, identity).singleResult())
                .invoke(user -> {
                    user.email = profile.email();
                    user.emailVerified = profile.emailVerified();
                    if (user.guardianEmail == null) {
                        user.guardianEmail = user.verifiedEmail()
                                .flatMap(EmailAddress::parse)
                                .map(EmailAddress::text)
                                .orElse(null);
                    }
                }));
    }

    private PanacheQuery<User> withIdentity(Project project, Identity identity) {
        return find(
                "projectId = ?1 and identityType = ?2 and issuer = ?3 and subject = ?4",
                project.id(),
                identity.type(),
                Objects.requireNonNullElse(identity.iss(), ""),
                identity.sub());
    }

    private Uni<Void> createIfAbsent(Mutiny.Session session, Project project, Identity identity, String issuer) {
        UUID id = UUID.randomUUID();
        return session.createNativeQuery("""
                        insert into users (id, project_id, identity_type, issuer, subject)
                        values (?1, ?2, ?3, ?4, ?5) on conflict do nothing""")
                .setParameter(1, id)
                .setParameter(2, project.id())
                .setParameter(3, identity.type())
                .setParameter(4, issuer)
                .setParameter(5, identity.sub())
                .executeUpdate()
                .chain(created -> created == 0
                        ? Uni.createFrom().voidItem()
                        : outbox.append(session, UserEvents.created(project.id(), id, identity.type())));
    }
}
