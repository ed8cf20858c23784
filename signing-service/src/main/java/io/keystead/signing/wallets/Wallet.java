package io.keystead.signing.wallets;

import static java.util.Objects.requireNonNull;

import io.keystead.signing.model.KeyIdentity;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A wallet, whose {@code type} is its chain family. Its id is its key's. */
@Entity
public class Wallet extends PanacheEntityBase {
    @Id
    UUID id;

    /** Orders a user's wallets, oldest first. */
    @Column(insertable = false, updatable = false)
    long position;

    String projectId;
    String owner;

    @Nullable
    UUID userId;

    String type;
    String address;

    @Nullable
    String reference;

    /** True or null. */
    @Nullable
    Boolean neverDelegate;

    @Nullable
    String externalId;

    @Nullable
    String displayName;

    @Nullable
    UUID quorumId;

    @Nullable
    String creationKey;

    @Nullable
    String firstOwner;

    @Nullable
    @Column(insertable = false, updatable = false)
    Instant importedAt;

    protected Wallet() {}

    Wallet(KeyIdentity key, @Nullable String reference, boolean neverDelegate) {
        this.id = key.id();
        this.owner = key.owner().kind();
        this.projectId = requireNonNull(key.projectId());
        this.userId = key.userId();
        this.type = key.family().wireName();
        this.address = key.address();
        this.reference = reference;
        this.neverDelegate = neverDelegate ? true : null;
    }

    public record View(
            UUID id,
            String type,
            String address,
            @Nullable String reference,
            @Nullable Boolean neverDelegate,
            @Nullable Instant importedAt) {}

    View view() {
        return new View(id, type, address, reference, neverDelegate, importedAt);
    }
}
