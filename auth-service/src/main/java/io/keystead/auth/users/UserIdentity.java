package io.keystead.auth.users;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One of a user's identities. It changes only while the user's row is locked. */
@Entity
@DynamicUpdate
@Table(name = "identities")
public class UserIdentity {
    enum Origin {
        /** Its first sign-in made the user. */
        SIGN_IN,
        /** A server key named it, which proves nothing. */
        SERVER,
        LINK
    }

    @Id
    UUID id;

    UUID userId;
    String projectId;
    String type;
    String issuer;
    String subject;

    @Enumerated(EnumType.STRING)
    Origin origin;

    boolean active;

    @Nullable
    String email;

    boolean emailVerified;

    @Nullable
    UUID changeId;

    @Nullable
    Instant checkAt;

    Instant createdAt;

    @Nullable
    Instant firstVerifiedAt;

    @Nullable
    Instant latestVerifiedAt;

    public UUID id() {
        return id;
    }

    public UUID userId() {
        return userId;
    }

    public Identity identity() {
        return new Identity(type, issuer.isEmpty() ? null : issuer, subject);
    }

    /** As its latest proof left it. */
    public Profile profile() {
        return new Profile(identity(), email, emailVerified);
    }

    /** Whether it signs in, whatever the user's other identities have done. */
    public boolean isActive() {
        return active;
    }

    /** Whether it has only a server key's word for it so far. */
    public boolean isReserved() {
        return !active && origin == Origin.SERVER;
    }

    public @Nullable UUID changeId() {
        return changeId;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public @Nullable Instant firstVerifiedAt() {
        return firstVerifiedAt;
    }

    public @Nullable Instant latestVerifiedAt() {
        return latestVerifiedAt;
    }

    boolean is(Identity other) {
        return identity().equals(other);
    }

    Optional<String> verifiedEmail() {
        return emailVerified ? Optional.ofNullable(email) : Optional.empty();
    }

    void noteProof(Profile profile) {
        email = profile.email();
        emailVerified = profile.emailVerified();
        latestVerifiedAt = Instant.now();
        firstVerifiedAt = requireNonNullElse(firstVerifiedAt, latestVerifiedAt);
    }

    void beginChange(UUID id) {
        changeId = id;
        checkAt = Instant.now().plus(ChangeOutcomes.CHECK_EVERY);
    }

    void endChange() {
        changeId = null;
        checkAt = null;
    }
}
