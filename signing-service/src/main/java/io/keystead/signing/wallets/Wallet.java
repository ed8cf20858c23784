package io.keystead.signing.wallets;

import io.keystead.platform.internal.Caller;
import io.keystead.signing.keys.KeyIdentity;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user's wallet. Its id is its key's. */
@Entity
public class Wallet extends PanacheEntityBase {
    @Id
    UUID id;

    /** Orders a user's wallets, oldest first. */
    @Column(insertable = false, updatable = false)
    long position;

    String projectId;
    UUID userId;
    String type;
    String address;

    @Nullable
    String reference;

    protected Wallet() {}

    Wallet(Caller owner, KeyIdentity key, @Nullable String reference) {
        this.id = key.id();
        this.projectId = owner.projectId();
        this.userId = owner.userId();
        this.type = key.type();
        this.address = key.address();
        this.reference = reference;
    }

    public record View(
            UUID id, String type, String address, @Nullable String reference) {}

    View view() {
        return new View(id, type, address, reference);
    }
}
