package io.keystead.auth.users;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.mail.EmailAddress;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Finds identities, each way by an index. */
@Singleton
public class Identities implements PanacheRepositoryBase<UserIdentity, UUID> {
    /** Of one user, with those that are not active yet. */
    public static final int MAX_PER_USER = 10;

    static final String NAMED = "projectId = ?1 and type = ?2 and issuer = ?3 and subject = ?4";

    public Uni<Optional<UserIdentity>> named(String projectId, Identity identity) {
        return Panache.withSession(
                        () -> list(NAMED, projectId, identity.type(), identity.storedIssuer(), identity.sub()))
                .map(found -> found.stream().findFirst());
    }

    /** The oldest active OIDC identity whose provider verified this address. */
    Uni<Optional<UserIdentity>> verifiedFor(String projectId, EmailAddress address) {
        return Panache.withSession(() -> list(
                        "projectId = ?1 and email = ?2 and type = 'oidc' and emailVerified = true and active = true"
                                + " order by createdAt",
                        projectId,
                        address.text()))
                .map(found -> found.stream().findFirst());
    }

    /** Oldest first. */
    public Uni<List<UserIdentity>> of(UUID userId) {
        return Panache.withSession(() -> list("userId = ?1 order by createdAt, type, subject", userId));
    }

    /** Oldest first. */
    public Uni<List<UserIdentity>> ofAll(List<UUID> userIds) {
        return Panache.withSession(() -> list("userId in ?1 order by createdAt, type, subject", userIds));
    }

    /** Adds an identity that is not active, and answers false if it is some user's. Joins the current transaction. */
    Uni<Boolean> addInactive(String projectId, UUID userId, Profile profile, UserIdentity.Origin origin) {
        Identity identity = profile.identity();
        return getSession()
                .chain(session -> session.createNativeQuery("""
                                insert into identities (id, user_id, project_id, type, issuer, subject, origin, active, email)
                                values (gen_random_uuid(), ?1, ?2, ?3, ?4, ?5, ?6, false, nullif(?7, ''))
                                on conflict do nothing""")
                        .setParameter(1, userId)
                        .setParameter(2, projectId)
                        .setParameter(3, identity.type())
                        .setParameter(4, identity.storedIssuer())
                        .setParameter(5, identity.sub())
                        .setParameter(6, origin.name())
                        .setParameter(7, requireNonNullElse(profile.email(), ""))
                        .executeUpdate())
                .map(added -> added == 1);
    }
}
