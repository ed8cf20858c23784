package io.keystead.signing.passkeys;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** The random part of a challenge that has not been answered. */
@Entity
public class PasskeyChallenge extends PanacheEntityBase {
    @Id
    String id;

    String nonce;
    Instant expiresAt;

    protected PasskeyChallenge() {}
}
