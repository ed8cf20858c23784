package io.keystead.signing.approvals;

import io.keystead.platform.background.BackgroundLoop;
import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.Owner;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Moves approvals on as time passes, and runs the handlers of those that are decided. Any replica takes any that is due. */
@Singleton
public class ApprovalScheduler {
    private static final Logger LOG = Logger.getLogger(ApprovalScheduler.class);
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final Duration SOONEST_RETRY = Duration.ofSeconds(5);
    private static final Duration LATEST_RETRY = Duration.ofMinutes(10);
    private static final int AT_ONCE = 4;

    private final Pool database;
    private final ApprovalStore store;
    private final Outbox outbox;
    private final InternalAuth projects;
    private final Map<ApprovalKind, ApprovalHandler> handlers = new EnumMap<>(ApprovalKind.class);
    private @Nullable BackgroundLoop loop;

    ApprovalScheduler(
            Pool database, ApprovalStore store, Outbox outbox, InternalAuth projects, Instance<ApprovalHandler> all) {
        this.projects = projects;
        this.database = database;
        this.store = store;
        this.outbox = outbox;
        all.forEach(handler -> handler.kinds().forEach(kind -> handlers.put(kind, handler)));
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loop = loops.start("Following up approvals", PAUSE, this::runDue);
    }

    public void wake() {
        if (loop != null) {
            loop.wake();
        }
    }

    /** The older an approval is, the less often it is checked. It is always checked at its deadline. */
    static Instant nextCheck(Approval approval) {
        Instant now = Instant.now();
        Duration age = Duration.between(approval.createdAt(), now);
        Instant next = now.plus(Collections.min(List.of(LATEST_RETRY, Collections.max(List.of(SOONEST_RETRY, age)))));
        return approval.deadline().isAfter(now) && approval.deadline().isBefore(next) ? approval.deadline() : next;
    }

    /** Claiming sets the time of the next attempt, so a replica that dies loses nothing. */
    private Uni<Boolean> runDue() {
        return Sql.list(database, """
                        update approval set due_at = now() + interval '15 s'
                        where id in (select id from approval where due_at <= now() order by due_at limit $1 for update skip locked)
                        returning *,""" + KeyRows.WALLET_COLUMNS, ApprovalStore::read, AT_ONCE)
                .chain(due -> Multi.createFrom()
                        .iterable(due)
                        .onItem()
                        .transformToUniAndMerge(this::run)
                        .collect()
                        .last()
                        .replaceWith(!due.isEmpty()));
    }

    private Uni<Void> run(Approval approval) {
        return Uni.createFrom()
                .deferred(() -> advance(approval).replaceWithVoid())
                .onFailure()
                .invoke(failure -> LOG.warnf("Approval %s will be tried again: %s", approval.id(), failure))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<?> advance(Approval approval) {
        Optional<ApprovalHandler> handler = Optional.ofNullable(handlers.get(approval.kind()));
        return switch (approval.state()) {
            case PENDING ->
                store.serially(
                        approval.wallet(),
                        transaction -> store.find(transaction, approval.id())
                                .chain(fresh -> wait(transaction, fresh.orElseThrow())));
            case GRANTED -> {
                if (approval.hasLapsed()) {
                    yield database.withTransaction(
                            transaction -> store.move(transaction, approval, ApprovalState.EXPIRED));
                }
                yield handler.isPresent()
                        ? handler.get().granted(approval)
                        : schedule(database, approval, approval.deadline());
            }
            case USED -> schedule(database, approval, null);
            case REJECTED, EXPIRED, CANCELLED ->
                Sequence.forEach(handler.stream().toList(), each -> each.refused(approval))
                        .chain(() -> schedule(database, approval, null));
        };
    }

    /** Expires a pending request, or grants one whose security period is over. That happens only once everyone was mailed. */
    private Uni<?> wait(SqlClient transaction, Approval approval) {
        if (approval.state() != ApprovalState.PENDING) {
            return Uni.createFrom().voidItem();
        }
        if (approval.hasLapsed()) {
            return store.move(transaction, approval, ApprovalState.EXPIRED);
        }
        return GuardianVotes.unmailed(transaction, approval.id()).call(unmailed -> {
            if (!unmailed.isEmpty()) {
                return outbox.append(transaction, ApprovalEvents.unannounced(approval))
                        .chain(() -> schedule(transaction, approval, nextCheck(approval)));
            }
            return approval.waits() && !approval.deadline().isAfter(Instant.now())
                    ? couldBeRejected(transaction, approval)
                            .chain(could -> store.move(
                                    transaction, approval, could ? ApprovalState.GRANTED : ApprovalState.CANCELLED))
                    : schedule(transaction, approval, approval.deadline());
        });
    }

    /** Silence is no consent if everyone who was asked has since ceased to be one of the project's approvers. */
    private Uni<Boolean> couldBeRejected(SqlClient transaction, Approval approval) {
        return approval.wallet().owner() instanceof Owner.Project project
                ? GuardianVotes.askedAnyOf(
                        transaction,
                        approval.id(),
                        projects.project(project.projectId()).approvers())
                : Uni.createFrom().item(true);
    }

    /** Sets the next check. If the state has changed since it was read, the approval stays due, so that the new state is handled. */
    private static Uni<Integer> schedule(SqlClient client, Approval approval, @Nullable Instant dueAt) {
        return Sql.update(
                client,
                "update approval set due_at = $3 where id = $1 and state = $2",
                approval.id(),
                approval.state().name(),
                dueAt);
    }
}
