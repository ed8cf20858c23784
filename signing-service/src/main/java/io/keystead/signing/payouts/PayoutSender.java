package io.keystead.signing.payouts;

import io.keystead.platform.background.BackgroundLoop;
import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Failures;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.model.Failure;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns waiting rows into transactions, a few at a time. Any replica takes any payout that is due. */
@Singleton
class PayoutSender {
    private static final Logger LOG = Logger.getLogger(PayoutSender.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final int PAYOUTS_AT_ONCE = 4;
    private static final int ROWS_IN_A_TURN = 64;

    /** They all wait for the wallet's queue, and each holds a database connection meanwhile. */
    private static final int ROWS_AT_ONCE = 8;

    private static final Duration SOONEST_RETRY = Duration.ofSeconds(1);
    private static final Duration LATEST_RETRY = Duration.ofMinutes(1);
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(1);

    private final Pool database;
    private final ApprovalStore approvals;
    private final UnsentRows unsent;
    private final RowPayments payments;
    private final HeldRows held;
    private final AtomicInteger running = new AtomicInteger();
    private final Vertx vertx;
    private @Nullable BackgroundLoop loop;

    PayoutSender(
            Pool database,
            ApprovalStore approvals,
            UnsentRows unsent,
            RowPayments payments,
            HeldRows held,
            Vertx vertx) {
        this.database = database;
        this.approvals = approvals;
        this.unsent = unsent;
        this.payments = payments;
        this.held = held;
        this.vertx = vertx;
    }

    /** @param lease the payout's {@code due_at} while this replica works on it */
    private record Claim(
            Payout payout, Instant lease, @Nullable Instant failingSince) {}

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loop = loops.start("Sending payouts", PAUSE, this::startDue);
    }

    void wake() {
        if (loop != null) {
            loop.wake();
        }
    }

    /** Each turn runs on its own, so a slow network holds up no other. A lease only saves work: a row pays once without it. */
    private Uni<Boolean> startDue() {
        return Sql.list(
                        database,
                        """
                        update payout set due_at = clock_timestamp() + interval '30 s'
                        where id = any (array (
                            select id from payout where due_at <= now() order by due_at limit $1 for update skip locked))
                        returning due_at, failing_since,\s""" + Payout.COLUMNS,
                        row -> new Claim(
                                Payout.read(row),
                                Sql.instant(row, "due_at"),
                                row.getValue("failing_since") == null ? null : Sql.instant(row, "failing_since")),
                        PAYOUTS_AT_ONCE - running.get())
                .invoke(claims -> claims.forEach(this::startTurn))
                .replaceWith(false);
    }

    private void startTurn(Claim claim) {
        running.incrementAndGet();
        Contexts.isolated(vertx, () -> turn(claim))
                .eventually(() -> {
                    running.decrementAndGet();
                    wake();
                })
                .subscribe()
                .with(
                        done -> {},
                        failure -> LOG.warnf(
                                "Payout %s will be tried again: %s",
                                claim.payout().id(), failure));
    }

    private Uni<Integer> turn(Claim claim) {
        Payout payout = claim.payout();
        return UnsentRows.waiting(database, payout, ROWS_IN_A_TURN)
                .chain(rows -> rows.isEmpty() ? held.askApprovers(payout).replaceWith(false) : send(payout, rows))
                .onItemOrFailure()
                .transformToUni((more, failure) -> failure == null
                        ? schedule(claim, more ? Instant.now() : null, null)
                        : retryLater(claim, Failures.explain(failure)));
    }

    /** Fails only if no row moved on. Rows that keep failing then hold up no other, nor the request to the approvers. */
    private Uni<Boolean> send(Payout payout, List<PayoutRow> rows) {
        return Multi.createFrom()
                .iterable(rows)
                .onItem()
                .transformToUni(row -> payments.pay(payout, row)
                        .replaceWith(Optional.<Throwable>empty())
                        .onFailure()
                        .recoverWithUni(failure ->
                                UnsentRows.countAttempt(database, row).replaceWith(Optional.of(failure))))
                .merge(ROWS_AT_ONCE)
                .collect()
                .asList()
                .chain(failures -> failures.contains(Optional.empty())
                        ? Uni.createFrom().item(true)
                        : held.askApprovers(payout)
                                .chain(() -> Uni.createFrom()
                                        .<Boolean>failure(failures.get(0).orElseThrow())));
    }

    private Uni<Integer> retryLater(Claim claim, ApiException problem) {
        Instant now = Instant.now();
        Instant since = Objects.requireNonNullElse(claim.failingSince(), now);
        Duration failingFor = Duration.between(since, now);
        Payout payout = claim.payout();
        if (failingFor.compareTo(GIVE_UP_AFTER) > 0) {
            var why = Failure.of(problem.reason(), "It could not be sent for a day. " + problem.getMessage());
            return approvals
                    .serially(payout.wallet(), transaction -> unsent.failUnasked(transaction, payout, why))
                    .chain(() -> schedule(claim, null, null));
        }
        LOG.infof("Payout %s will be tried again: %s", payout.id(), problem.getMessage());
        Duration pause = Collections.min(List.of(LATEST_RETRY, SOONEST_RETRY.plus(failingFor.dividedBy(4))));
        return schedule(claim, now.plus(pause), since);
    }

    /** A payout that was made due again meanwhile stays due. */
    private Uni<Integer> schedule(Claim claim, @Nullable Instant dueAt, @Nullable Instant failingSince) {
        return Sql.update(
                database,
                "update payout set due_at = $3, failing_since = $4 where id = $1 and due_at = $2",
                claim.payout().id(),
                claim.lease(),
                dueAt,
                failingSince);
    }
}
