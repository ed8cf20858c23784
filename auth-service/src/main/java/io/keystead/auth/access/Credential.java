package io.keystead.auth.access;

import io.keystead.platform.internal.Caller;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A key's right to act for a user, within a scope and until a time. */
@Entity
@Table(name = "credentials")
public class Credential {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long signerId;
    String credentialId;
    UUID userId;

    @Nullable
    UUID scopeWalletId;

    @Nullable
    String scopeNetwork;

    @Nullable
    UUID scopeSession;

    @Nullable
    String deviceName;

    Instant createdAt;
    Instant expiresAt;

    CredentialInfo shownTo(Caller caller) {
        return new CredentialInfo(credentialId, expiresAt, credentialId.equals(caller.credentialId()), null);
    }

    CredentialInfo listedFor(Caller caller, Instant lastUsedAt) {
        var device = new CredentialInfo.Device(deviceName, createdAt, Collections.max(List.of(createdAt, lastUsedAt)));
        return new CredentialInfo(credentialId, expiresAt, credentialId.equals(caller.credentialId()), null, device);
    }
}
