package io.keystead.auth.support;

import io.keystead.auth.users.UserEvents;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Begins and stops changes of email and erasures. A user has one open at a time. Only {@link DueChanges} carries one out. */
@Singleton
class AccountChanges {
    static final String ANOTHERS = "is another user's. Users are never merged.";
    static final String OPERATORS_LOCK =
            "The operator has locked one of this user's wallets, so the account stays as it is.";

    private static final int REQUESTS_PER_DAY = 5;
    private static final String REQUESTED = "requested";

    private final Pool database;
    private final InternalAuth projects;
    private final SigningService signing;
    private final UserBalances balances;
    private final Outbox outbox;

    AccountChanges(Pool database, InternalAuth projects, SigningService signing, UserBalances balances, Outbox outbox) {
        this.database = database;
        this.projects = projects;
        this.signing = signing;
        this.balances = balances;
        this.outbox = outbox;
    }

    private record Asked(
            SupportedUser user,
            String actor,
            AccountChange.Kind kind,
            @Nullable String newEmail,
            boolean abandonFunds) {}

    Uni<?> changeEmail(SupportedUser user, String actor, EmailAddress to) {
        return begin(new Asked(user, actor, AccountChange.Kind.EMAIL_CHANGE, to.text(), false));
    }

    /** Balances that cannot be read now do not refuse it, since all are read again before it takes effect. */
    Uni<?> erase(SupportedUser user, String actor, boolean abandonFunds) {
        Uni<?> empty = abandonFunds
                ? Uni.createFrom().voidItem()
                : balances.of(user, false).invoke(held -> {
                    if (!held.data().isEmpty()) {
                        throw conflict(
                                "user_id",
                                "names a user whose wallets hold funds. Have the user move them, or send abandon_funds.");
                    }
                });
        return empty.chain(() -> begin(new Asked(user, actor, AccountChange.Kind.ERASURE, null, abandonFunds)));
    }

    /** It does nothing unless a change of this kind is pending. */
    Uni<?> cancel(SupportedUser user, AccountChange.Kind kind, String actor) {
        return stop(user, change -> change.kind() == kind, AccountChange.State.CANCELLED, actor);
    }

    /** Refuses whatever is pending, so that cancelling a change and asking again cannot dodge a refusal. */
    Uni<Optional<AccountChange>> refuse(SupportedUser user) {
        return stop(user, change -> true, AccountChange.State.REFUSED, SupportLog.USER);
    }

    Uni<Optional<AccountChange>> pending(UUID userId) {
        return open(database, userId)
                .map(found -> found.filter(change -> change.state() == AccountChange.State.PENDING));
    }

    /** The latest of each kind. */
    Uni<List<AccountChange>> latest(SupportedUser user) {
        return Sql.list(database, """
                select distinct on (kind) * from account_changes where project_id = $1 and user_id = $2
                order by kind, requested_at desc""", AccountChange::read, user.projectId(), user.userId());
    }

    Uni<SupportedUser.Guards> guardsOf(SupportedUser user) {
        return signing.support("users/guards", user, SupportedUser.Guards.class);
    }

    static Uni<Optional<AccountChange>> open(SqlClient client, UUID userId) {
        return Sql.first(
                client,
                "select * from account_changes where user_id = $1 and state in ('PENDING', 'APPLYING')",
                AccountChange::read,
                userId);
    }

    /** Ends a change without effect, and answers false if it was no longer pending. */
    static Uni<Boolean> end(
            SqlClient transaction,
            AccountChange change,
            AccountChange.State state,
            String actor,
            @Nullable String failure) {
        return Sql.update(
                        transaction,
                        "update account_changes set state = $2, failure = $3, due_at = null where id = $1 and state = 'PENDING'",
                        change.id(),
                        state.name(),
                        failure)
                .map(ended -> ended == 1)
                .call(ended -> ended
                        ? SupportMails.drop(transaction, change)
                                .chain(() -> change.record(transaction, state.name(), actor))
                        : Uni.createFrom().voidItem());
    }

    private Uni<Optional<AccountChange>> stop(
            SupportedUser user, Predicate<AccountChange> wanted, AccountChange.State state, String actor) {
        return database.withTransaction(transaction -> Accounts.lock(transaction, user)
                .chain(() -> open(transaction, user.userId()))
                .map(found -> found.filter(wanted))
                .call(found -> Sequence.forEach(
                        found.stream().toList(),
                        change -> end(transaction, change, state, actor, null).call(ended -> {
                            if (!ended) {
                                throw new ApiException(
                                                ErrorCode.PRECONDITION_FAILED,
                                                Reason.INVALID_REQUEST,
                                                "The change has already taken effect.")
                                        .withStatus(409);
                            }
                            return state == AccountChange.State.REFUSED
                                    ? outbox.append(transaction, change.event(UserEvents.Step.REFUSED))
                                    : Uni.createFrom().voidItem();
                        }))));
    }

    /** Asking again for what is open changes nothing, so a retry neither mails twice nor moves the time. */
    private Uni<?> begin(Asked asked) {
        SupportedUser user = asked.user();
        return guardsOf(user)
                .chain(guards -> database.withTransaction(transaction -> Accounts.lock(transaction, user)
                        .call(account -> open(transaction, user.userId()).call(open -> {
                            if (open.isEmpty()) {
                                return check(transaction, asked, account, guards)
                                        .chain(() -> insert(transaction, asked, account, guards));
                            }
                            AccountChange other = open.get();
                            if (!asked.equals(new Asked(
                                    user, asked.actor(), other.kind(), other.newEmail(), other.abandonFunds()))) {
                                throw conflict(
                                        "user_id",
                                        "names a user who has another change of email or erasure open. Cancel that first.");
                            }
                            return Uni.createFrom().voidItem();
                        }))));
    }

    private static Uni<?> check(
            SqlClient transaction, Asked asked, Accounts.Account account, SupportedUser.Guards guards) {
        if (guards.lockedByOperator()) {
            throw new ApiException(ErrorCode.PRECONDITION_FAILED, Reason.WALLET_LOCKED, OPERATORS_LOCK).withStatus(409);
        }
        Uni<?> room = SupportLog.requireRoom(
                transaction, asked.user().userId(), asked.kind().action(REQUESTED), asked.actor(), REQUESTS_PER_DAY);
        String to = asked.newEmail();
        if (to == null) {
            return room;
        }
        if (account.email() == null) {
            throw conflict(
                    "user_id",
                    "names a user who has no email, and so could not be warned. The user can link one once they are signed in.");
        }
        if (to.equals(account.email())) {
            throw conflict("email", "is the user's email already");
        }
        return Accounts.isAnothers(transaction, asked.user(), to).call(taken -> {
            if (taken) {
                throw conflict("email", ANOTHERS);
            }
            return room;
        });
    }

    private Uni<?> insert(SqlClient transaction, Asked asked, Accounts.Account account, SupportedUser.Guards guards) {
        SupportedUser user = asked.user();
        UUID id = UUID.randomUUID();
        Duration period = projects.project(user.projectId()).trustlists().securityPeriod();
        List<String> guardians = guards.guardians().stream()
                .filter(each -> !account.addresses().contains(each))
                .toList();
        return Sql.first(
                        transaction,
                        """
                        insert into account_changes (id, project_id, user_id, kind, state, old_email, new_email, abandon_funds,
                            requested_by, effective_at, due_at)
                        select $1::uuid, $2::text, $3::uuid, $4::text, 'PENDING', $5::text, $6::text, $7::boolean, $8::text, ends, ends
                        from (select now() + $9::bigint * interval '1 millisecond' as ends) waiting
                        returning *""",
                        AccountChange::read,
                        id,
                        user.projectId(),
                        user.userId(),
                        asked.kind().name(),
                        account.email(),
                        asked.newEmail(),
                        asked.abandonFunds(),
                        asked.actor(),
                        period.toMillis())
                .map(Optional::orElseThrow)
                .call(change -> change.record(transaction, REQUESTED, asked.actor()))
                .call(change -> outbox.append(transaction, change.event(UserEvents.Step.REQUESTED)))
                .call(() ->
                        SupportMails.queue(transaction, user, id, SupportMessages.Kind.WARN_USER, account.addresses()))
                .call(() -> SupportMails.queue(transaction, user, id, SupportMessages.Kind.WARN_GUARDIAN, guardians))
                .call(() -> SupportMails.queue(
                        transaction,
                        user,
                        id,
                        SupportMessages.Kind.TELL_NEW_ADDRESS,
                        Stream.ofNullable(asked.newEmail()).toList()));
    }

    private static ApiException conflict(String field, String problem) {
        return ApiException.invalid(field, problem).withStatus(409);
    }
}
