package io.keystead.auth.support;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;
import static java.util.Objects.requireNonNull;

import io.keystead.auth.users.UserEvents;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.support.SupportedUser;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Carries out the changes whose security period has passed. Each first takes effect here, in one database transaction, and is
 * then repeated at the other services until they have it too. So any replica finishes what another began.
 */
@Singleton
class DueChanges {
    private static final Logger LOG = Logger.getLogger(DueChanges.class);
    private static final int AT_ONCE = 8;
    private static final String OF_REVOKED_KEY =
            "requested_by in (select id::text from server_keys where revoked_at is not null)";

    private final Pool database;
    private final AccountChanges changes;
    private final Freezes freezes;
    private final UserBalances balances;
    private final SigningService signing;
    private final Outbox outbox;

    DueChanges(
            Pool database,
            AccountChanges changes,
            Freezes freezes,
            UserBalances balances,
            SigningService signing,
            Outbox outbox) {
        this.database = database;
        this.changes = changes;
        this.freezes = freezes;
        this.balances = balances;
        this.signing = signing;
        this.outbox = outbox;
    }

    /** A revoked server key may have been a thief's. */
    @Scheduled(identity = "Cancelling revoked keys' changes of accounts", every = "5s", concurrentExecution = SKIP)
    Uni<Void> cancelThoseOfRevokedKeys() {
        return Sql.list(
                        database,
                        "select * from account_changes where state = 'PENDING' and " + OF_REVOKED_KEY,
                        AccountChange::read)
                .chain(found -> Sequence.forEach(
                        found,
                        change -> database.withTransaction(transaction -> AccountChanges.end(
                                transaction,
                                change,
                                AccountChange.State.CANCELLED,
                                SupportLog.KEYSTEAD,
                                "The server key that began it was revoked."))));
    }

    /** Claiming sets the time of the next attempt, which is later the longer the change is overdue. */
    @Scheduled(identity = "Carrying out changes of accounts", every = "2s", concurrentExecution = SKIP)
    Uni<Void> run() {
        return Sequence.repeatWhileTrue(() -> Sql.list(database, """
                        update account_changes
                        set due_at = now() + least(greatest(now() - effective_at, interval '5 s'), interval '10 minutes')
                        where id in (
                            select id from account_changes change where due_at <= now()
                                and not exists (select from support_mails where user_id = change.user_id and change_id = change.id)
                            order by due_at limit $1 for update skip locked)
                        returning *""", AccountChange::read, AT_ONCE)
                .call(due -> Sequence.forEach(due, this::attempt))
                .map(due -> due.size() == AT_ONCE));
    }

    private Uni<?> attempt(AccountChange change) {
        return Uni.createFrom()
                .deferred(() -> advance(change).replaceWithVoid())
                .onFailure()
                .invoke(failure -> LOG.warnf("Change %s will be tried again: %s", change.id(), describe(failure)))
                .onFailure()
                .recoverWithNull();
    }

    /** A database's message may quote an address. */
    private static String describe(Throwable failure) {
        return failure instanceof ApiException
                ? failure.toString()
                : failure.getClass().getName();
    }

    private Uni<?> advance(AccountChange change) {
        return switch (change.state()) {
            case PENDING ->
                changes.guardsOf(change.user())
                        .call(guards -> guards.lockedByOperator()
                                ? fail(change, AccountChanges.OPERATORS_LOCK)
                                : applyUnlessFunded(change));
            case APPLYING -> finish(change);
            // A request or an event that was on its way during an erasure may have left something behind.
            case DONE ->
                carryInwards(change)
                        .chain(() -> Sql.update(
                                database, "update account_changes set due_at = null where id = $1", change.id()));
            case REFUSED, CANCELLED, FAILED -> Uni.createFrom().voidItem();
        };
    }

    private Uni<?> applyUnlessFunded(AccountChange change) {
        if (change.kind() != AccountChange.Kind.ERASURE || change.abandonFunds()) {
            return apply(change);
        }
        return balances.of(change.user(), false).call(held -> {
            if (!held.data().isEmpty()) {
                return fail(change, "A wallet of the user holds funds, so nothing was erased.");
            }
            return held.complete()
                    ? apply(change)
                    : Sql.update(
                            database,
                            "update account_changes set failure = $2 where id = $1 and state = 'PENDING'",
                            change.id(),
                            "It waits until every balance can be read, from each network's node and from the indexer.");
        });
    }

    private Uni<Boolean> fail(AccountChange change, String why) {
        return database.withTransaction(transaction -> fail(transaction, change, why));
    }

    private static Uni<Boolean> fail(SqlClient transaction, AccountChange change, String why) {
        return AccountChanges.end(transaction, change, AccountChange.State.FAILED, SupportLog.KEYSTEAD, why);
    }

    private Uni<?> apply(AccountChange change) {
        String to = change.newEmail();
        return database.withTransaction(transaction -> Accounts.lock(transaction, change.user())
                        .chain(() -> to == null
                                ? Uni.createFrom().item(false)
                                : Accounts.isAnothers(transaction, change.user(), to))
                        .chain(taken -> taken
                                ? fail(transaction, change, "The new address " + AccountChanges.ANOTHERS)
                                        .replaceWith(false)
                                : start(transaction, change)))
                .call(started -> started ? finish(change) : Uni.createFrom().voidItem());
    }

    /** This statement alone decides that the time has come: nobody has stopped it, and every warning is a period old. */
    private Uni<Boolean> start(SqlClient transaction, AccountChange change) {
        return Sql.update(
                        transaction,
                        """
                        update account_changes set state = 'APPLYING', failure = null
                        where id = $1 and state = 'PENDING' and effective_at <= now()
                            and not exists (select from support_mails where user_id = $2 and change_id = $1)
                            and not\s""" + OF_REVOKED_KEY,
                        change.id(),
                        change.user().userId())
                .map(started -> started == 1)
                .call(started -> started
                        ? applyHere(transaction, change)
                        : Uni.createFrom().voidItem());
    }

    private Uni<?> applyHere(SqlClient transaction, AccountChange change) {
        SupportedUser user = change.user();
        Uni<Long> recorded = change.record(transaction, AccountChange.State.DONE.name(), SupportLog.KEYSTEAD);
        if (change.kind() == AccountChange.Kind.ERASURE) {
            return recorded.call(actionId -> freezes.order(transaction, user.userId(), true, actionId))
                    .call(() -> Accounts.erase(transaction, user));
        }
        String from = requireNonNull(change.oldEmail());
        String to = requireNonNull(change.newEmail());
        return recorded.call(() -> Accounts.moveEmail(transaction, user.userId(), from, to))
                .call(() -> Sql.update(
                        transaction, "update account_changes set links_ended = true where user_id = $1", user.userId()))
                .call(() -> SupportMails.queue(
                        transaction, user, null, SupportMessages.Kind.EMAIL_CHANGED, List.of(from, to)));
    }

    private Uni<?> finish(AccountChange change) {
        boolean erasure = change.kind() == AccountChange.Kind.ERASURE;
        return carryInwards(change)
                .chain(() -> database.withTransaction(transaction -> Sql.update(transaction, """
                        update account_changes set state = 'DONE', due_at = case when $2 then now() + interval '10 minutes' end
                        where id = $1 and state = 'APPLYING'""", change.id(), erasure)
                        .call(finished -> finished == 0
                                ? Uni.createFrom().voidItem()
                                : outbox.append(
                                        transaction,
                                        change.event(
                                                erasure ? UserEvents.Step.ERASED : UserEvents.Step.EMAIL_CHANGED)))));
    }

    private Uni<?> carryInwards(AccountChange change) {
        SupportedUser user = change.user();
        if (change.kind() == AccountChange.Kind.EMAIL_CHANGE) {
            return signing.support("users/email-changed", user, SupportedUser.class);
        }
        return freezes.latestOrder(user.userId())
                .chain(order -> signing.support("users/erase", order.orElseThrow(), SupportedUser.class))
                .call(() -> Accounts.eraseDeliveries(database, user));
    }
}
