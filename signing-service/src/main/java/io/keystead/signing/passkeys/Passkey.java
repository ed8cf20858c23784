package io.keystead.signing.passkeys;

import io.keystead.signing.model.Owner;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user's WebAuthn credential. Only {@link PasskeyChanges} and {@link PasskeyHandler} add, activate and remove one. */
@Entity
public class Passkey extends PanacheEntityBase {
    @Id
    UUID id;

    String projectId;
    UUID userId;
    String credentialId;
    String credentialData;
    long signCount;
    String name;
    boolean active;

    @Nullable
    UUID changeId;

    Instant createdAt;

    @Nullable
    Instant lastUsedAt;

    protected Passkey() {}

    /** Oldest first. */
    static Uni<List<Passkey>> of(Owner.User user) {
        return Panache.withSession(() -> Passkey.<Passkey>list(
                "projectId = ?1 and userId = ?2 order by createdAt", user.projectId(), user.userId()));
    }

    static Uni<Optional<Passkey>> withCredentialId(String projectId, String credentialId) {
        return Panache.withSession(
                        () -> Passkey.<Passkey>find("projectId = ?1 and credentialId = ?2", projectId, credentialId)
                                .firstResult())
                .map(Optional::ofNullable);
    }

    /**
     * Notes a use, and answers false if the passkey has gone or its counter has not risen. It is one statement, so two
     * replicas cannot both accept one count. A passkey that is synced between devices always counts zero.
     */
    static Uni<Boolean> countUse(UUID id, long signCount) {
        String fresh = signCount == 0 ? "signCount = ?1" : "signCount < ?1";
        return Panache.withTransaction(() -> Passkey.update(
                        "signCount = ?1, lastUsedAt = ?2 where id = ?3 and active = true and " + fresh,
                        signCount,
                        Instant.now(),
                        id))
                .map(changed -> changed == 1);
    }
}
