package io.keystead.auth.users;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
@Table(name = "users")
public class User {
    private static final String NO_IDENTITY = "none";

    @Id
    UUID id;

    String projectId;

    /** With the next two, the only identity that release 0.1.0 signs in with. {@link UserIdentity} has them all. */
    String identityType;

    String issuer;
    String subject;

    /** From the latest sign-in that gave one. */
    @Nullable
    String email;

    boolean emailVerified;

    /** The first verified email. It never changes, or a change at the provider would silently replace the guardian. */
    @Nullable
    String guardianEmail;

    @Nullable
    String customMetadata;

    @Column(updatable = false)
    Instant createdAt;

    public UUID id() {
        return id;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public CustomMetadata customMetadata() {
        return CustomMetadata.stored(customMetadata);
    }

    /** An address that the user is known to read, as of the latest sign-in. */
    public Optional<String> verifiedEmail() {
        return emailVerified ? Optional.ofNullable(email) : Optional.empty();
    }

    boolean hasInOwnRow(Identity identity) {
        return identityType.equals(identity.type())
                && issuer.equals(identity.storedIssuer())
                && subject.equals(identity.sub());
    }

    /** Leaves release 0.1.0 no way to sign in as this user. */
    void clearOwnIdentity() {
        identityType = NO_IDENTITY;
        issuer = "";
        subject = id.toString();
    }
}
