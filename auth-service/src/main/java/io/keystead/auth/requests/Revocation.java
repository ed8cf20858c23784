package io.keystead.auth.requests;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** Who ended a key's last credential. No refusal depends on it. */
@Entity
@Table(name = "revocations")
public class Revocation {
    public enum By {
        /** Another signed-in device of the user. */
        DEVICE,
        /** A guardian, by locking the wallet. */
        GUARDIAN
    }

    @Id
    long signerId;

    @Enumerated(EnumType.STRING)
    By revokedBy;

    Instant revokedAt;
}
