package io.keystead.auth.support;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's own rows, for jobs that change them in one database transaction with their queues and their audit record. */
final class Accounts {
    private Accounts() {}

    /**
     * Where a user is reached.
     *
     * @param email the default guardian
     * @param addresses that one, and every other that the user has proved
     */
    record Account(@Nullable String email, List<String> addresses) {}

    /** Takes the lock under which a user's identities change, so a user's jobs run one after another. It fails with 404. */
    static Uni<Account> lock(SqlClient transaction, SupportedUser user) {
        return Sql.first(
                        transaction,
                        "select guardian_email from users where project_id = $1 and id = $2 for no key update",
                        row -> row,
                        user.projectId(),
                        user.userId())
                .map(found -> found.orElseThrow(Accounts::notFound))
                .chain(own -> Sql.list(
                                transaction,
                                "select email from identities where user_id = $1 and active and email_verified and email is not null",
                                row -> row.getString("email"),
                                user.userId())
                        .map(proved -> account(own.getString("guardian_email"), proved)));
    }

    static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "user_id is that of no user")
                .with("field", "user_id");
    }

    /** Whether the address is another user's way to sign in, or is reserved as one. */
    static Uni<Boolean> isAnothers(SqlClient client, SupportedUser user, String address) {
        return Sql.first(client, """
                        select from identities
                        where project_id = $1 and type = 'email' and issuer = '' and subject = $3 and user_id <> $2""", row -> true, user.projectId(), user.userId(), address)
                .map(Optional::isPresent);
    }

    /**
     * Moves the default guardian, and the sign-in by that address if there is one. A user who never signed in by that email
     * gains no way in, so whoever holds the new address cannot act as them.
     */
    static Uni<?> moveEmail(SqlClient transaction, UUID userId, String from, String to) {
        List<String> statements = List.of(
                // The user may have linked the new address already, and must not lose an identity that works.
                """
                delete from identities where user_id = $1 and type = 'email' and subject = $2
                    and exists (select from identities where user_id = $1 and type = 'email' and subject = $3 and active)""",
                """
                delete from identities where user_id = $1 and type = 'email' and subject = $3
                    and exists (select from identities where user_id = $1 and type = 'email' and subject = $2)""",
                """
                update identities set subject = $3, email = $3, email_verified = false, first_verified_at = null,
                    latest_verified_at = null
                where user_id = $1 and type = 'email' and subject = $2""",
                "update users set subject = $3 where id = $1 and identity_type = 'email' and subject = $2",
                "update users set email = $3, email_verified = false where id = $1 and email = $2",
                "update users set guardian_email = $3 where id = $1 and guardian_email = $2");
        return Sequence.forEach(statements, statement -> Sql.update(transaction, statement, userId, from, to));
    }

    /** Deletes the user, and all that this service holds about them but ids and times. */
    static Uni<?> erase(SqlClient transaction, SupportedUser user) {
        String names = """
                with known as (
                    select unnest(array[email, guardian_email]) as name from users where id = $2
                    union select unnest(array[subject, email]) from identities where user_id = $2
                    union select unnest(array[old_email, new_email]) from account_changes where user_id = $2)
                """;
        List<String> byName = List.of(
                "delete from email_budgets where project_id = $1 and address in (select name from known)",
                "delete from paradex_accounts where project_id = $1 and account in (select name from known)",
                """
                delete from commitments using signers where signers.id = signer_id and project_id = $1
                    and exists (select from known where strpos(lower(details), '"' || lower(name) || '"') > 0)""");
        List<String> byUser = List.of(
                "delete from credentials where user_id = $1",
                "delete from identities where user_id = $1",
                "delete from support_mails where user_id = $1",
                "update support_actions set reason = null where user_id = $1 and reason is not null",
                "update account_changes set old_email = null, new_email = null, links_ended = true where user_id = $1",
                "delete from users where id = $1");
        return Sequence.forEach(
                        byName,
                        statement -> Sql.update(transaction, names + statement, user.projectId(), user.userId()))
                .chain(() -> Sequence.forEach(byUser, statement -> Sql.update(transaction, statement, user.userId())));
    }

    /** Deletes the webhook deliveries that may hold a label which the user gave to a contact. */
    static Uni<?> eraseDeliveries(SqlClient client, SupportedUser user) {
        return Sql.update(client, """
                delete from webhook_deliveries
                where type = 'io.keystead.wallet.contact.added' and position(convert_to($1::text, 'UTF8') in body) > 0""", user.userId().toString());
    }

    private static Account account(@Nullable String email, List<String> proved) {
        return new Account(
                email,
                Stream.concat(Stream.ofNullable(email), proved.stream())
                        .distinct()
                        .toList());
    }
}
