package io.keystead.signing.passkeys;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.approvals.UserChanges;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a passkey to be added or removed. A passkey acts for all of a user's wallets, so these are {@link UserChanges}.
 *
 * <p>A passkey's row changes in the same database transaction as its approvals, which is why this is SQL.
 */
@Singleton
class PasskeyChanges {
    private static final int MAX_PASSKEYS = 10;

    private final ApprovalStore approvals;
    private final UserChanges userChanges;

    PasskeyChanges(ApprovalStore approvals, UserChanges userChanges) {
        this.approvals = approvals;
        this.userChanges = userChanges;
    }

    private record Stored(
            UUID id, String name, boolean active, @Nullable UUID changeId) {}

    /** Refuses now what {@link #add} would refuse, so that no device is left with a passkey that was never stored. */
    Uni<?> requireAddable(Principal user) {
        return approvals.serially(
                user.userId(),
                transaction ->
                        requireRoom(transaction, user).chain(() -> userChanges.requireUnlocked(transaction, user)));
    }

    /** Answers the id of the passkey, which is not active yet. */
    Uni<UUID> add(Principal user, String name, WebAuthn.NewCredential credential) {
        var change = new PasskeyChange(UUID.randomUUID(), UUID.randomUUID());
        var description = new ApprovalDescription(
                "Add the passkey “" + name + "”",
                "Whoever has this passkey could then sign in as the owner, and give the owner's own approval, for all of"
                        + " their wallets.",
                List.of());
        return approvals
                .serially(
                        user.userId(),
                        transaction -> requireRoom(transaction, user)
                                .chain(() -> insert(transaction, user, change, name, credential))
                                .chain(() -> ask(transaction, user, ApprovalKind.PASSKEY, change, description)))
                .replaceWith(change.passkeyId());
    }

    /** One that is not active yet goes at once. Asking twice mails nobody twice, and does not restart the wait. */
    Uni<?> remove(Principal user, UUID passkeyId) {
        return approvals.serially(
                user.userId(),
                transaction -> Revocations.requireUnrevoked(transaction, user)
                        .chain(() -> owned(transaction, user, passkeyId))
                        .call(passkey -> remove(transaction, user, passkey)));
    }

    private Uni<?> remove(SqlClient transaction, Principal user, Stored passkey) {
        if (passkey.changeId() == null) {
            return askToRemove(transaction, user, passkey);
        }
        var open = new PasskeyChange(passkey.id(), passkey.changeId());
        return approvals.carrying(transaction, user.userId(), open).call(asked -> {
            if (!passkey.active()) {
                return abandon(transaction, user.userId(), open);
            }
            return UserChanges.isRefused(asked)
                    ? abandon(transaction, user.userId(), open).call(() -> askToRemove(transaction, user, passkey))
                    : Uni.createFrom().voidItem();
        });
    }

    /** Cancels what is left of a change, and forgets the passkey unless it is active. */
    Uni<?> abandon(SqlClient transaction, UUID userId, PasskeyChange change) {
        return approvals
                .cancelCarrying(transaction, userId, change)
                .chain(() -> Sql.update(transaction, """
                        with never_added as (delete from passkey where id = $1 and change_id = $2 and not active)
                        update passkey set change_id = null where id = $1 and change_id = $2 and active""", change.passkeyId(), change.changeId()));
    }

    private Uni<?> askToRemove(SqlClient transaction, Principal user, Stored passkey) {
        var change = new PasskeyChange(passkey.id(), UUID.randomUUID());
        var description = new ApprovalDescription(
                "Remove the passkey “" + passkey.name() + "”",
                "It would no longer sign in or approve. With no passkey left, whoever reads the owner's mail could give"
                        + " the owner's own approval.",
                List.of());
        return Sql.update(
                        transaction, "update passkey set change_id = $2 where id = $1", passkey.id(), change.changeId())
                .chain(() -> ask(transaction, user, ApprovalKind.PASSKEY_REMOVAL, change, description));
    }

    private Uni<Void> ask(
            SqlClient transaction,
            Principal user,
            ApprovalKind kind,
            PasskeyChange change,
            ApprovalDescription description) {
        return userChanges.ask(transaction, user, kind, kind + ":" + change.passkeyId(), change, description);
    }

    private static Uni<?> requireRoom(SqlClient transaction, Principal user) {
        return Sql.list(transaction, "select from passkey where user_id = $1", row -> true, user.userId())
                .invoke(all -> {
                    if (all.size() >= MAX_PASSKEYS) {
                        throw new ApiException(
                                        ErrorCode.INVALID_REQUEST,
                                        Reason.INVALID_REQUEST,
                                        "A user may have at most " + MAX_PASSKEYS + " passkeys. Remove one first.")
                                .with("limit", MAX_PASSKEYS);
                    }
                });
    }

    private static Uni<?> insert(
            SqlClient transaction,
            Principal user,
            PasskeyChange change,
            String name,
            WebAuthn.NewCredential credential) {
        return Sql.update(
                        transaction,
                        """
                        insert into passkey (id, project_id, user_id, credential_id, credential_data, sign_count, name,
                            active, change_id, created_at)
                        values ($1, $2, $3, $4, $5, $6, $7, false, $8, now()) on conflict do nothing""",
                        change.passkeyId(),
                        user.projectId(),
                        user.userId(),
                        credential.id(),
                        credential.data(),
                        credential.signCount(),
                        name,
                        change.changeId())
                .invoke(added -> {
                    if (added == 0) {
                        throw ApiException.invalid("credential", "is a passkey already")
                                .withStatus(409);
                    }
                });
    }

    private static Uni<Stored> owned(SqlClient transaction, Principal user, UUID id) {
        return Sql.first(
                        transaction,
                        "select name, active, change_id from passkey where id = $1 and user_id = $2",
                        row -> new Stored(
                                id, row.getString("name"), row.getBoolean("active"), row.getUUID("change_id")),
                        id,
                        user.userId())
                .map(found -> found.orElseThrow(PasskeyChanges::notFound));
    }

    static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "passkeyId names no passkey of this user")
                .with("field", "passkeyId");
    }
}
