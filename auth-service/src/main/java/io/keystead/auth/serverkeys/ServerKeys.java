package io.keystead.auth.serverkeys;

import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Secret;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Inputs;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stored server keys. Nothing is cached, so a change holds on every replica at the next request. */
@Singleton
public class ServerKeys implements PanacheRepositoryBase<ServerKey, UUID> {
    static final String ACTIVE = "revokedAt is null and (expiresAt is null or expiresAt > current_timestamp)";

    /** A busy key would otherwise cost a write for each request. */
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);

    private final boolean local = Environment.isLocal();
    private final Outbox outbox;

    ServerKeys(Outbox outbox) {
        this.outbox = outbox;
    }

    /** A page of keys, newest first. {@code next} is the position to go on from, and null on the last page. */
    public record Found(List<KeyView> keys, @Nullable Long next) {}

    /** The one answer to a key that is unknown, expired, revoked or another project's. */
    public static ApiException refusal() {
        return new ApiException(
                        ErrorCode.UNAUTHORIZED,
                        Reason.AUTH_FAILED,
                        "Authorization does not hold a project's id and one of its active server keys")
                .with("field", "Authorization");
    }

    /** Finds the active key, and notes its use. Production accepts no well-known key, even if its database holds one. */
    public Uni<Optional<ServerKey>> use(String projectId, Secret secret) {
        if (!local && !KeySecrets.isRandom(secret)) {
            return Uni.createFrom().item(Optional.empty());
        }
        return Panache.withSession(
                        () -> find("secretHash", KeySecrets.hash(secret)).firstResult())
                .map(found -> Optional.ofNullable(found)
                        .filter(key -> key.projectId.equals(projectId) && key.status() == KeyStatus.ACTIVE))
                .call(found -> found.map(this::noteUse).orElse(Uni.createFrom().voidItem()));
    }

    public Uni<KeyView> view(String projectId, String id) {
        return Panache.withSession(() -> require(projectId, id)).map(KeyView::of);
    }

    public Uni<Found> page(String projectId, Optional<KeyStatus> status, long before, int limit) {
        String filter = status.map(wanted -> switch (wanted) {
                    case ACTIVE -> " and " + ACTIVE;
                    case EXPIRED -> " and revokedAt is null and expiresAt <= current_timestamp";
                    case REVOKED -> " and revokedAt is not null";
                })
                .orElse("");
        return Panache.withSession(() -> find(
                                "from ServerKey k where projectId = ?1 and k.position < ?2" + filter
                                        + " order by k.position desc",
                                projectId,
                                before)
                        .range(0, limit)
                        .list())
                .map(found -> new Found(
                        found.stream().limit(limit).map(KeyView::of).toList(),
                        found.size() > limit ? found.get(limit - 1).position : null));
    }

    Uni<ServerKey> require(String projectId, String id) {
        return Inputs.id(id)
                .map(parsed ->
                        find("id = ?1 and projectId = ?2", parsed, projectId).firstResult())
                .orElse(Uni.createFrom().nullItem())
                .onItem()
                .ifNull()
                .failWith(() -> new ApiException(
                                ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "id is not a server key of this project")
                        .with("field", "id"));
    }

    /**
     * Runs a change in a transaction, one at a time for each project. The actor's key is read again under that lock, so a
     * key that is being revoked cannot leave a new one behind. The change gets that key, or nothing for the operator and staff.
     */
    <T> Uni<T> change(Actor actor, Function<Optional<ServerKey>, Uni<T>> change) {
        return Panache.withTransaction(() -> getSession()
                .chain(session -> session.createNativeQuery(
                                "select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))", Integer.class)
                        .setParameter(1, "server keys of " + actor.projectId())
                        .getSingleResult())
                .chain(() -> ownKey(actor))
                .chain(change::apply));
    }

    /** The key, and every key that it made or that one of those made, oldest first. */
    Uni<List<ServerKey>> withDescendants(ServerKey key) {
        return getSession()
                .chain(session -> session.createNativeQuery("""
                                with recursive family as (
                                    select * from server_keys where id = ?1
                                    union all
                                    select made.* from server_keys made join family on made.created_by = family.id)
                                select * from family order by position""", ServerKey.class)
                        .setParameter(1, key.id)
                        .getResultList());
    }

    Uni<Void> announce(Event event) {
        return getSession().chain(session -> outbox.append(session, event));
    }

    private Uni<Optional<ServerKey>> ownKey(Actor actor) {
        UUID id = actor.keyId();
        if (id == null) {
            return Uni.createFrom().item(Optional.empty());
        }
        return findById(id).map(key -> {
            if (key.status() != KeyStatus.ACTIVE) {
                throw refusal();
            }
            return Optional.of(key);
        });
    }

    private Uni<Void> noteUse(ServerKey key) {
        Instant now = Instant.now();
        if (key.lastUsedAt != null && key.lastUsedAt.plus(LAST_USE_PRECISION).isAfter(now)) {
            return Uni.createFrom().voidItem();
        }
        return Panache.withTransaction(() -> update("lastUsedAt = ?1 where id = ?2", now, key.id))
                .replaceWithVoid();
    }
}
