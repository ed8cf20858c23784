package io.keystead.signing.passkeys;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.model.Principal;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The challenges that signed-in credentials are given. Each is a hash of a random nonce and of its purpose, and is kept in
 * Postgres for the one credential that asked, so any replica can take the answer and only one does.
 */
@Singleton
class Challenges {
    static final Duration LIFETIME = Duration.ofMinutes(5);

    private final Pruning pruning;

    Challenges(Pruning pruning) {
        this.pruning = pruning;
    }

    /** What an answer to the challenge agrees to. */
    record Purpose(List<?> parts) {
        static final Purpose REGISTRATION = new Purpose(List.of("keystead-passkey-registration-1"));

        /** The request's id, all that its handler acts on, and the words that the user is shown. */
        static Purpose approving(Approval approval) {
            return new Purpose(List.of(
                    "keystead-passkey-approval-1",
                    approval.id(),
                    approval.wallet().id(),
                    approval.kind(),
                    approval.payload(),
                    approval.description()));
        }

        private String idFor(Principal asker) {
            return Sha256.base64Url(Json.text(List.of(asker.userId(), asker.credentialId(), parts)));
        }

        private String challenge(String nonce) {
            return Sha256.base64Url(Json.text(List.of(nonce, parts)));
        }
    }

    /** Answers a challenge in base64url, which replaces the asker's last one for this purpose. */
    Uni<String> issue(Principal asker, Purpose purpose) {
        String nonce = RandomTokens.base64Url();
        return Panache.withTransaction(() -> Panache.getSession()
                        .chain(session -> session.createNativeQuery("""
                                        insert into passkey_challenge values (?1, ?2, now() + make_interval(mins => ?3)) on conflict (id)
                                        do update set nonce = excluded.nonce, expires_at = excluded.expires_at""")
                                .setParameter(1, purpose.idFor(asker))
                                .setParameter(2, nonce)
                                .setParameter(3, (int) LIFETIME.toMinutes())
                                .executeUpdate()))
                .replaceWith(purpose.challenge(nonce));
    }

    /** Answers the challenge and forgets it, before any answer is looked at. So each challenge has one try. */
    Uni<String> spend(Principal asker, Purpose purpose) {
        String id = purpose.idFor(asker);
        return Panache.withTransaction(() -> PasskeyChallenge.<PasskeyChallenge>find(
                                "id = ?1 and expiresAt > ?2", id, Instant.now())
                        .firstResult()
                        .onItem()
                        .ifNull()
                        .failWith(Challenges::gone)
                        .map(found -> found.nonce)
                        .call(nonce -> PasskeyChallenge.delete("id = ?1 and nonce = ?2", id, nonce)
                                .invoke(deleted -> {
                                    if (deleted == 0) {
                                        throw gone();
                                    }
                                })))
                .map(purpose::challenge);
    }

    @Scheduled(identity = "Pruning passkey challenges", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(Duration.ZERO, """
                delete from passkey_challenge where ctid = any (array (
                    select ctid from passkey_challenge where expires_at < $1 limit $2 for update skip locked))""");
    }

    private static ApiException gone() {
        return new ApiException(
                        ErrorCode.CHALLENGE_EXPIRED,
                        Reason.INVALID_REQUEST,
                        "credential answers no open challenge. Each has one try, within " + LIFETIME.toMinutes()
                                + " minutes. Start again.")
                .with("field", "credential");
    }
}
