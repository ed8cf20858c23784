package io.keystead.auth.serverkeys;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Revokes server keys, and then has signing-service cancel what they started. That second step is repeated until it succeeds. */
@Singleton
public class KeyRevoker {
    private static final int BATCH = 100;

    private final ServerKeys keys;
    private final SigningService signing;

    KeyRevoker(ServerKeys keys, SigningService signing) {
        this.keys = keys;
        this.signing = signing;
    }

    /**
     * What a revocation covered.
     *
     * @param revoked the key and, if they were asked for, its descendants
     * @param cancelled how many approval requests, quotes and unsigned payments this request cancelled
     */
    public record Revocation(List<KeyView> revoked, int cancelled) {}

    public Uni<Revocation> revoke(Actor actor, String id, KeyRequests.Revoke request) {
        return keys.change(
                        actor,
                        own -> keys.require(actor.projectId(), id)
                                .chain(key -> Boolean.TRUE.equals(request.withDescendants())
                                        ? keys.withDescendants(key)
                                        : Uni.createFrom().item(List.of(key)))
                                .call(all -> Sequence.forEach(all, key -> markRevoked(actor, key))))
                .chain(all -> cancelWork(all)
                        .onFailure(ApiException.class)
                        .transform(
                                failure -> ApiException.unavailable(
                                        "The key is revoked, but what it started is not yet cancelled, as signing-service did not"
                                                + " confirm that. Keystead keeps trying. Repeat the request to learn when it has succeeded."))
                        .map(cancelled ->
                                new Revocation(all.stream().map(KeyView::of).toList(), cancelled)));
    }

    @Scheduled(identity = "Cancelling the work of revoked server keys", every = "5s", concurrentExecution = SKIP)
    public Uni<Void> cancelOutstanding() {
        return Panache.withSession(() -> keys.find("revokedAt is not null and workCancelled = false order by revokedAt")
                        .range(0, BATCH - 1)
                        .list())
                .chain(this::cancelWork)
                .replaceWithVoid();
    }

    private Uni<Void> markRevoked(Actor actor, ServerKey key) {
        if (key.revokedAt != null) {
            return Uni.createFrom().voidItem();
        }
        key.revokedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        key.revokedBy = actor.name();
        return keys.announce(KeyEvents.revoked(key, actor));
    }

    private Uni<Integer> cancelWork(List<ServerKey> revoked) {
        return Sequence.map(
                        revoked.stream().filter(key -> !key.workCancelled).toList(),
                        key -> signing.cancelWorkOf(key.projectId, key.id)
                                .call(() -> Panache.withTransaction(
                                        () -> keys.update("workCancelled = true where id = ?1", key.id))))
                .map(counts -> counts.stream().mapToInt(Integer::intValue).sum());
    }
}
