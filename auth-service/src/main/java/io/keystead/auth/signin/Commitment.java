package io.keystead.auth.signin;

import io.keystead.platform.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** A sign-in that has begun. Only the key that began it can finish it. */
@Entity
@Table(name = "commitments")
public class Commitment {
    @Id
    UUID id;

    long signerId;
    String identityType;
    String details;
    int attempts;
    boolean consumed;
    Instant expiresAt;

    public UUID id() {
        return id;
    }

    /** What the sign-in method stored when it began. */
    public <T extends Record> T details(Class<T> type) {
        return Json.readTrusted(details, type);
    }

    public int attemptsLeft() {
        return Commitments.MAX_ATTEMPTS - attempts;
    }
}
