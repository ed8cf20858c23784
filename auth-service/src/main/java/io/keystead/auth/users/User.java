package io.keystead.auth.users;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "users")
public class User {
    @Id
    UUID id;

    String projectId;
    String identityType;
    String issuer;
    String subject;

    @Nullable
    String email;

    boolean emailVerified;

    /** The first verified email. It never changes, or a change at the provider would silently replace the guardian. */
    @Nullable
    String guardianEmail;

    public UUID id() {
        return id;
    }

    /** As the latest sign-in by its own identity left it. */
    public Profile profile() {
        return new Profile(new Identity(identityType, issuer.isEmpty() ? null : issuer, subject), email, emailVerified);
    }

    /** An address that the user is known to read, as of the latest sign-in. */
    public Optional<String> verifiedEmail() {
        return emailVerified ? Optional.ofNullable(email) : Optional.empty();
    }
}
