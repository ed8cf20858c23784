package io.keystead.auth.requests;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepository;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

@Singleton
public class Revocations implements PanacheRepository<Revocation> {
    /** Call it in the transaction that deleted the credential, whose row lock keeps two of these apart. */
    public Uni<?> record(long signerId, Revocation.By by) {
        var revocation = new Revocation();
        revocation.signerId = signerId;
        revocation.revokedBy = by;
        revocation.revokedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return forget(signerId).chain(() -> persist(revocation));
    }

    /** Joins the current transaction. */
    public Uni<Long> forget(long signerId) {
        return delete("signerId", signerId);
    }

    Uni<Optional<Revocation>> of(long signerId) {
        return Panache.withSession(() -> findById(signerId)).map(Optional::ofNullable);
    }
}
