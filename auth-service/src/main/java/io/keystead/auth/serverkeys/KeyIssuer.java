package io.keystead.auth.serverkeys;

import io.keystead.platform.config.Secret;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerScope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes and rotates server keys. No key can obtain one with a scope that it lacks, or one that outlasts it. */
@Singleton
public class KeyIssuer {
    private static final int MAX_ACTIVE = 100;
    private static final int MAX_MADE_PER_DAY = 1000;

    private final ServerKeys keys;

    KeyIssuer(ServerKeys keys) {
        this.keys = keys;
    }

    private record Terms(
            String name, Set<ServerScope> scopes, @Nullable Instant expiresAt) {}

    public Uni<KeyView> create(Actor actor, KeyRequests.Create request) {
        String name = request.checkedName();
        Set<ServerScope> scopes = request.checkedScopes();
        Optional<Instant> asked = KeyRequests.expiry(request.expiresAt());
        return keys.change(actor, own -> {
            var terms = new Terms(
                    name, scopes, asked.or(() -> own.map(key -> key.expiresAt)).orElse(null));
            own.ifPresent(key -> requireWithin(key, terms));
            return requireRoom(actor, MAX_ACTIVE).chain(() -> add(actor, terms, KeySecrets.random()));
        });
    }

    /** Answers the new key. The old one expires when the overlap ends. */
    public Uni<KeyView> rotate(Actor actor, String id, KeyRequests.Rotate request) {
        Duration overlap = request.overlap();
        Optional<Instant> asked = KeyRequests.expiry(request.expiresAt());
        return keys.change(
                actor,
                own -> keys.require(actor.projectId(), id).chain(old -> {
                    requireRotatable(old);
                    var terms = new Terms(old.name, old.grantedScopes(), asked.orElse(old.expiresAt));
                    own.ifPresent(key -> {
                        requireWithin(key, terms);
                        if (!key.lastsUntil(old.expiresAt)) {
                            throw beyondOwn("id", "is a key that outlasts this one");
                        }
                    });
                    // A project that is at its limit must still be able to rotate each key.
                    return requireRoom(actor, 2 * MAX_ACTIVE)
                            .chain(() -> add(actor, terms, KeySecrets.random()))
                            .call(made -> retire(actor, old, made.id(), now().plus(overlap)));
                }));
    }

    /** Gives a project of the local stack its well-known key, once: a key that was revoked stays revoked. An older one gains the newer scopes. */
    public Uni<Void> addLocalKey(String projectId) {
        Actor operator = Actor.operator(projectId);
        Secret secret = KeySecrets.local(projectId);
        var terms = new Terms("Local stack", EnumSet.allOf(ServerScope.class), null);
        return keys.change(
                operator,
                own -> keys.update("scopes = ?1 where secretHash = ?2", stored(terms.scopes()), KeySecrets.hash(secret))
                        .call(found -> found == 0
                                ? add(operator, terms, secret)
                                : Uni.createFrom().voidItem())
                        .replaceWithVoid());
    }

    private Uni<KeyView> add(Actor actor, Terms terms, Secret secret) {
        var key = new ServerKey();
        key.id = UUID.randomUUID();
        key.projectId = actor.projectId();
        key.name = terms.name();
        key.secretHash = KeySecrets.hash(secret);
        key.hint = KeySecrets.hint(secret);
        key.scopes = stored(terms.scopes());
        key.createdAt = now();
        key.createdBy = actor.keyId();
        key.expiresAt = terms.expiresAt();
        return keys.persist(key)
                .chain(() -> keys.announce(KeyEvents.created(key, actor)))
                .replaceWith(KeyView.of(key, secret));
    }

    private static String stored(Set<ServerScope> scopes) {
        return scopes.stream().map(ServerScope::wireName).collect(Collectors.joining(" "));
    }

    private Uni<Void> retire(Actor actor, ServerKey old, UUID successor, Instant end) {
        old.replacedBy = successor;
        if (old.lastsUntil(end)) {
            old.expiresAt = end;
        }
        return keys.announce(KeyEvents.rotated(old, actor));
    }

    /** The operator has no limit, so that a thief who has filled the list cannot keep them out. */
    private Uni<Void> requireRoom(Actor actor, int maxActive) {
        if (actor.keyId() == null) {
            return Uni.createFrom().voidItem();
        }
        Instant dayAgo = now().minus(Duration.ofDays(1));
        return keys.count("projectId = ?1 and " + ServerKeys.ACTIVE, actor.projectId())
                .invoke(active -> requireBelow(active, maxActive, "active server keys. Revoke one first"))
                .chain(() -> keys.count("projectId = ?1 and createdAt > ?2", actor.projectId(), dayAgo))
                .invoke(made -> requireBelow(made, MAX_MADE_PER_DAY, "new server keys in 24 hours"))
                .replaceWithVoid();
    }

    private static void requireBelow(long count, int limit, String what) {
        if (count >= limit) {
            throw new ApiException(
                            ErrorCode.USAGE_LIMIT_EXCEEDED,
                            Reason.INVALID_REQUEST,
                            "The project is at its limit of " + limit + " " + what + ".")
                    .withStatus(409);
        }
    }

    private static void requireRotatable(ServerKey key) {
        if (key.status() != KeyStatus.ACTIVE) {
            throw ApiException.invalid("id", "is a key that is " + key.status().wireName())
                    .withStatus(409);
        }
        if (key.replacedBy != null) {
            throw ApiException.invalid("id", "is a key that " + key.replacedBy + " has already replaced")
                    .withStatus(409);
        }
    }

    private static void requireWithin(ServerKey own, Terms terms) {
        for (ServerScope scope : terms.scopes()) {
            if (!own.grantedScopes().contains(scope)) {
                throw beyondOwn("scopes", "would hold " + scope.wireName() + ", which this key lacks");
            }
        }
        if (!own.lastsUntil(terms.expiresAt())) {
            throw beyondOwn("expires_at", "would be later than this key's own expiry");
        }
    }

    private static ApiException beyondOwn(String field, String problem) {
        return new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, field + " " + problem)
                .with("field", field)
                .withStatus(403);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
