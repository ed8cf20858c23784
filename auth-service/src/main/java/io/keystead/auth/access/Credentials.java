package io.keystead.auth.access;

import io.keystead.auth.requests.Nonces;
import io.keystead.auth.requests.Signer;
import io.keystead.auth.users.UserEvents;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.internal.Caller;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepository;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

@Singleton
public class Credentials implements PanacheRepository<Credential> {
    private static final String ACTS_FOR_WALLET = "userId = ?1 and (scopeWalletId is null or scopeWalletId = ?2)";

    private final Nonces nonces;
    private final Outbox outbox;

    Credentials(Nonces nonces, Outbox outbox) {
        this.nonces = nonces;
        this.outbox = outbox;
    }

    /** Lets the signer act as {@code holder}, in place of any credential it had. Joins the current transaction. */
    public Uni<CredentialInfo> grant(Signer signer, Caller holder, Duration lifetime) {
        var credential = new Credential();
        credential.signerId = signer.id();
        credential.credentialId = signer.credentialId();
        credential.userId = holder.userId();
        credential.scopeWalletId = holder.scope().walletId();
        credential.scopeNetwork = holder.scope().network();
        credential.createdAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        credential.expiresAt = credential.createdAt.plus(lifetime);
        return Panache.withTransaction(() -> getSession()
                .chain(session -> nonces.startAfresh(session, signer)
                        .chain(() -> delete("signerId", signer.id()))
                        .chain(() -> persist(credential))
                        .chain(() -> outbox.append(session, UserEvents.granted(holder, credential.expiresAt)))
                        .replaceWith(() -> credential.shownTo(holder))));
    }

    /** The live credentials that can act for the wallet, oldest first. */
    Uni<List<Credential>> of(UUID userId, UUID walletId, long after, int limit) {
        return Panache.withSession(() -> find(
                        ACTS_FOR_WALLET + " and id > ?3 and expiresAt > ?4 order by id",
                        userId,
                        walletId,
                        after,
                        Instant.now())
                .range(0, limit - 1)
                .list());
    }

    /** Ends every credential that can act for the wallet, on a guardian's word. */
    public Uni<Void> revokeAll(String projectId, UUID userId, UUID walletId) {
        return Panache.withTransaction(() -> getSession()
                .chain(session -> list(ACTS_FOR_WALLET, userId, walletId)
                        .chain(all -> Sequence.forEach(
                                all,
                                credential -> delete("id", credential.id)
                                        .chain(() -> outbox.append(
                                                session,
                                                UserEvents.revoked(
                                                        projectId, userId, credential.credentialId, "guardian")))))));
    }

    /** False when the caller's user has no such credential. */
    Uni<Boolean> revoke(Caller caller, String credentialId) {
        return Panache.withTransaction(() -> delete("userId = ?1 and credentialId = ?2", caller.userId(), credentialId)
                .map(deleted -> deleted > 0)
                .call(revoked -> revoked
                        ? getSession()
                                .chain(session -> outbox.append(session, UserEvents.revoked(caller, credentialId)))
                        : Uni.createFrom().voidItem()));
    }
}
