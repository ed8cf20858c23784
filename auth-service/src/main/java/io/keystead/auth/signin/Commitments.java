package io.keystead.auth.signin;

import io.keystead.auth.requests.Signer;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tries are claimed and commitments spent by conditional updates, so the counts hold across replicas. */
@Singleton
public class Commitments implements PanacheRepositoryBase<Commitment, UUID> {
    public static final Duration LIFETIME = Duration.ofMinutes(10);
    static final int MAX_ATTEMPTS = 5;

    private static final String OWN = "id = ?1 and signerId = ?2 and identityType = ?3";

    public Uni<Void> open(UUID id, Signer signer, SignInMethod method, Record details) {
        var commitment = new Commitment();
        commitment.id = id;
        commitment.signerId = signer.id();
        commitment.identityType = method.identityType();
        commitment.details = Json.text(details);
        commitment.expiresAt = Instant.now().plus(LIFETIME);
        return Panache.withTransaction(() -> persist(commitment)).replaceWithVoid();
    }

    /** Counts a try before its answer is looked at. Another key's commitment reads as one that does not exist. */
    Uni<Commitment> claimAttempt(String verifier, Signer signer, SignInMethod method) {
        UUID id = Inputs.id(verifier).orElseThrow(Commitments::gone);
        String type = method.identityType();
        return Panache.withTransaction(() -> update(
                        "attempts = attempts + 1 where " + OWN
                                + " and consumed = false and attempts < ?4 and expiresAt > ?5",
                        id,
                        signer.id(),
                        type,
                        MAX_ATTEMPTS,
                        Instant.now())
                .chain(claimed -> find(OWN, id, signer.id(), type).firstResult().invoke(commitment -> {
                    if (claimed == 0) {
                        throw whyClosed(commitment);
                    }
                })));
    }

    /** Succeeds for exactly one caller. Runs in the transaction that grants the credential. */
    Uni<Void> consume(Commitment commitment) {
        return update("consumed = true where id = ?1 and consumed = false", commitment.id)
                .chain(changed -> changed == 1
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(gone()));
    }

    private static ApiException whyClosed(@Nullable Commitment commitment) {
        if (commitment == null || commitment.consumed) {
            return gone();
        }
        return commitment.attempts >= MAX_ATTEMPTS
                ? new ApiException(
                        ErrorCode.TOO_MANY_ATTEMPTS,
                        Reason.AUTH_FAILED,
                        "This sign-in has had its " + MAX_ATTEMPTS + " tries. Start again.")
                : new ApiException(
                        ErrorCode.CHALLENGE_EXPIRED,
                        Reason.AUTH_FAILED,
                        "This sign-in is more than " + LIFETIME.toMinutes() + " minutes old. Start again.");
    }

    private static ApiException gone() {
        return new ApiException(
                        ErrorCode.COMMITMENT_CONSUMED,
                        Reason.AUTH_FAILED,
                        "verifier is already used, or is not one that this credential was given. Start again.")
                .with("field", "verifier");
    }
}
