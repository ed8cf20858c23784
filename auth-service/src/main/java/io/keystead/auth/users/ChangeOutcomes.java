package io.keystead.auth.users;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.users.IdentityChange;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * Links or unlinks an identity once its guardians have agreed, and drops the request if they have not. The answer always comes
 * from signing-service. An event only says when to ask, so a forged one does nothing and a lost one only delays.
 */
@Singleton
public class ChangeOutcomes {
    static final Duration CHECK_EVERY = Duration.ofMinutes(5);

    private static final int CHECKS_AT_ONCE = 200;

    private final Users users;
    private final Identities identities;
    private final SigningService signing;
    private final Pool database;

    ChangeOutcomes(Users users, Identities identities, SigningService signing, Pool database) {
        this.users = users;
        this.identities = identities;
        this.signing = signing;
        this.database = database;
    }

    /** Settles the user's changes, and answers the approvals of each that is still open, by its id. */
    public Uni<Map<UUID, List<JsonNode>>> settleAllOf(UUID userId) {
        Map<UUID, List<JsonNode>> open = new HashMap<>();
        return identities
                .of(userId)
                .chain(all -> Sequence.forEach(
                        all.stream().flatMap(each -> changeOf(each).stream()).toList(),
                        change -> settle(change).invoke(outcome -> open.put(change.changeId(), outcome.approvals()))))
                .replaceWith(open);
    }

    /** So that a sign-in never goes by a change whose event is late. */
    public Uni<?> settle(String projectId, Identity identity) {
        return identities
                .named(projectId, identity)
                .chain(found -> Sequence.forEach(
                        found.flatMap(ChangeOutcomes::changeOf).stream().toList(), this::settle));
    }

    @Scheduled(identity = "Checking changes of identities", every = "30s", concurrentExecution = SKIP)
    Uni<Void> settleDue() {
        return Sql.list(
                        database,
                        """
                        update identities set check_at = $1 where id in (
                            select id from identities where check_at <= now() order by check_at limit $2
                            for update skip locked)
                        returning user_id, change_id""",
                        row -> new IdentityChange(row.getUUID("user_id"), row.getUUID("change_id")),
                        Instant.now().plus(CHECK_EVERY),
                        CHECKS_AT_ONCE)
                .chain(due -> Sequence.forEach(due, this::settle));
    }

    private static Optional<IdentityChange> changeOf(UserIdentity identity) {
        return Optional.ofNullable(identity.changeId).map(id -> new IdentityChange(identity.userId, id));
    }

    private Uni<IdentityChange.Outcome> settle(IdentityChange change) {
        return signing.outcomeOf(change)
                .call(outcome -> outcome.state() == IdentityChange.State.OPEN
                        ? Uni.createFrom().voidItem()
                        : end(change, outcome.state() == IdentityChange.State.AGREED));
    }

    /** It does nothing if another replica was first. */
    private Uni<?> end(IdentityChange change, boolean agreed) {
        return Panache.withTransaction(() -> users.lock(change.userId())
                .call(user -> identities
                        .of(user.id)
                        .chain(all -> Sequence.forEach(
                                all.stream()
                                        .filter(each -> change.changeId().equals(each.changeId))
                                        .toList(),
                                identity -> end(user, identity, agreed)))));
    }

    private Uni<?> end(User user, UserIdentity identity, boolean agreed) {
        identity.endChange();
        if (agreed) {
            return identity.active ? unlink(user, identity) : link(user, identity);
        }
        return identity.active || identity.isReserved() ? Uni.createFrom().voidItem() : identities.delete(identity);
    }

    /** The request has said that a user with no default guardian gets this one. */
    private Uni<?> link(User user, UserIdentity identity) {
        identity.active = true;
        identity.origin = UserIdentity.Origin.LINK;
        if (user.guardianEmail == null) {
            user.guardianEmail = identity.verifiedEmail().orElse(null);
        }
        return users.announce(UserEvents.linked(identity));
    }

    /** The default guardian stays, even if it is this identity's address. */
    private Uni<?> unlink(User user, UserIdentity identity) {
        if (user.hasInOwnRow(identity.identity())) {
            user.clearOwnIdentity();
        }
        if (Objects.equals(user.email, identity.email)) {
            user.email = null;
            user.emailVerified = false;
        }
        return identities.delete(identity).chain(() -> users.announce(UserEvents.unlinked(identity)));
    }
}
