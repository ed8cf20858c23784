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

    /** The first verified email. Were it to follow the provider's, a change there would replace the guardian unannounced. */
    @Nullable
    String guardianEmail;

    public UUID id() {
        return id;
    }

    /** An address that the user is known to read, as of the latest sign-in. */
    public Optional<String> verifiedEmail() {
        return emailVerified ? Optional.ofNullable(email) : Optional.empty();
    }
}
