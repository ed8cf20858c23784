package io.keystead.auth.access;

import io.keystead.auth.requests.Nonces;
import io.keystead.auth.requests.Revocation;
import io.keystead.auth.requests.Revocations;
import io.keystead.auth.requests.Signer;
import io.keystead.auth.users.UserEvents;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.RevokedCredential;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepository;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

@Singleton
public class Credentials implements PanacheRepository<Credential> {
    private static final String ACTS_FOR_WALLET = "userId = ?1 and (scopeWalletId is null or scopeWalletId = ?2)";

    private final Nonces nonces;
    private final Revocations revocations;
    private final Outbox outbox;

    Credentials(Nonces nonces, Revocations revocations, Outbox outbox) {
        this.revocations = revocations;
        this.nonces = nonces;
        this.outbox = outbox;
    }

    /** Lets the signer act as {@code holder}, in place of any credential it had. Joins the current transaction. */
    public Uni<CredentialInfo> grant(Signer signer, Caller holder, Duration lifetime) {
        Instant expiresAt = Instant.now().truncatedTo(ChronoUnit.MILLIS).plus(lifetime);
        return Panache.withTransaction(() -> getSession()
                .chain(session -> nonces.startAfresh(session, signer)
                        .chain(() -> replace(session, signer.id(), Grantee.of(holder), expiresAt, signer.deviceName())
                                .map(credential -> credential.shownTo(holder)))));
    }

    /** Whoever grants a session does not prove that they hold its key, so a key that acts for anyone else is not theirs to take. */
    Uni<Void> requireFree(String projectId, UUID userId, String credentialId) {
        return Panache.withSession(() -> getSession()
                        .chain(session -> session.createNativeQuery("""
                select count(*) from signers s join credentials c on c.signer_id = s.id
                where s.project_id = ?1 and s.credential_id = ?2 and c.expires_at > now()
                    and (c.user_id <> ?3 or c.scope_session is null)""", Long.class)
                                .setParameter(1, projectId)
                                .setParameter(2, credentialId)
                                .setParameter(3, userId)
                                .getSingleResult()))
                .invoke(taken -> {
                    if (taken > 0) {
                        throw ApiException.invalid(
                                        "credentialId", "is signed in, or has another user's session. Use a new key")
                                .withStatus(409);
                    }
                })
                .replaceWithVoid();
    }

    Uni<Credential> grantSession(Grantee holder, Instant expiresAt) {
        return Panache.withTransaction(() -> getSession()
                .chain(session -> nonces.keepForEver(session, holder.projectId(), holder.credentialId())
                        .call(() -> requireFree(holder.projectId(), holder.userId(), holder.credentialId()))
                        .chain(signerId -> replace(session, signerId, holder, expiresAt, null))));
    }

    private Uni<Credential> replace(
            Mutiny.Session session, long signerId, Grantee holder, Instant expiresAt, @Nullable String deviceName) {
        var credential = new Credential();
        credential.signerId = signerId;
        credential.credentialId = holder.credentialId();
        credential.userId = holder.userId();
        credential.scopeWalletId = holder.scope().walletId();
        credential.scopeNetwork = holder.scope().network();
        credential.scopeSession = holder.scope().sessionId();
        credential.createdAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        credential.expiresAt = expiresAt;
        credential.deviceName = deviceName;
        return delete("signerId", signerId)
                .chain(() -> revocations.forget(signerId))
                .chain(() -> persist(credential))
                .chain(() -> outbox.append(
                        session,
                        UserEvents.granted(
                                holder.projectId(), holder.userId(), holder.credentialId(), holder.scope(), expiresAt)))
                .replaceWith(credential);
    }

    /** The live credentials that can act for the wallet, oldest first. A session's counts only if it is among {@code sessions}. */
    Uni<List<Credential>> of(UUID userId, UUID walletId, List<UUID> sessions, long after, int limit) {
        return Panache.withSession(() -> find(
                        ACTS_FOR_WALLET
                                + " and id > ?3 and expiresAt > ?4 and (scopeSession is null or scopeSession in ?5) order by id",
                        userId,
                        walletId,
                        after,
                        Instant.now(),
                        sessions)
                .range(0, limit - 1)
                .list());
    }

    /** Ends every credential that can act for the wallet, on a guardian's word. Answers those of devices that were still signed in. */
    public Uni<List<RevokedCredential>> revokeAll(String projectId, UUID userId, UUID walletId) {
        return Panache.withTransaction(() -> getSession()
                        .chain(session -> list(ACTS_FOR_WALLET, userId, walletId)
                                .call(all -> Sequence.forEach(
                                        all,
                                        credential -> end(credential, Revocation.By.GUARDIAN)
                                                .chain(() -> outbox.append(
                                                        session,
                                                        UserEvents.revoked(
                                                                projectId,
                                                                userId,
                                                                credential.credentialId,
                                                                "guardian")))))))
                .map(all -> all.stream()
                        .filter(credential ->
                                credential.scopeSession == null && credential.expiresAt.isAfter(Instant.now()))
                        .map(credential -> new RevokedCredential(credential.credentialId, credential.expiresAt))
                        .toList());
    }

    /** Empty when the user has no such credential. */
    Uni<Optional<Instant>> expiryOf(UUID userId, String credentialId) {
        return Panache.withSession(() -> find("userId = ?1 and credentialId = ?2", userId, credentialId)
                        .firstResult())
                .map(credential -> Optional.ofNullable(credential).map(found -> found.expiresAt));
    }

    /** False when the caller's user has no such credential. */
    Uni<Boolean> revoke(Caller caller, String credentialId) {
        Revocation.By by = credentialId.equals(caller.credentialId()) ? null : Revocation.By.DEVICE;
        return Panache.withTransaction(() -> find("userId = ?1 and credentialId = ?2", caller.userId(), credentialId)
                .firstResult()
                .chain(found -> found == null ? Uni.createFrom().item(false) : end(found, by))
                .call(revoked -> revoked
                        ? getSession()
                                .chain(session -> outbox.append(session, UserEvents.revoked(caller, credentialId)))
                        : Uni.createFrom().voidItem()));
    }

    /** False if it has just ended in another way. {@code by} is null for a key that signs itself out. */
    private Uni<Boolean> end(Credential credential, Revocation.@Nullable By by) {
        return delete("id", credential.id)
                .map(deleted -> deleted > 0)
                .call(ended -> ended && by != null
                        ? revocations.record(credential.signerId, by)
                        : Uni.createFrom().voidItem());
    }
}
