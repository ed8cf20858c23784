package io.keystead.signing.server.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.support.SupportedUser;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.gate.Trustlists;
import io.keystead.signing.model.Owner;
import io.keystead.signing.transactions.Cancellations;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Removes a user's personal data from this service and from trustlist-service. It is safe to repeat.
 *
 * <p>The sealed keys stay, frozen, so no erasure destroys funds. So does the user's address where another user has named it
 * as a guardian: removing it would let anyone who can erase a user strip a wallet of its guardians.
 */
@Singleton
class Erasure {
    private static final String OF_WALLETS = "wallet_id" + UserWallets.AMONG;
    private static final String OF_APPROVALS =
            "approval_id in (select id from approval where project_id = $1 and user_id = $2)";

    /** A pattern, since Postgres refuses to parse JSON that holds an escaped NUL. */
    private static final String GUARDIAN_FIELD = "',\\s*\"guardianEmail\":\\s*\"[^\"]*\"'";

    /** Each takes the project and the user. */
    private static final List<String> STATEMENTS = List.of(
            "delete from notice where " + OF_APPROVALS,
            "delete from ballot where " + OF_APPROVALS,
            // The other kinds' payloads hold only ids and amounts, which their handlers still read.
            """
            update approval set subject = '', description = '{"summary":"Erased","reason":"","details":[]}',
                payload = case when coalesce(exact_kind, kind) in ('GUARDIANS', 'CONTACT') then '{}' else payload end
            where project_id = $1 and user_id = $2""",
            "delete from passkey where project_id = $1 and user_id = $2",
            "delete from idempotency_key where project_id = $1 and user_id = $2",
            "update session set app = null where project_id = $1 and user_id = $2",
            "update wallet set reference = null, display_name = null, external_id = null, creation_key = null"
                    + " where project_id = $1 and user_id = $2",
            "update wallet_guard set guardians = '{}', locking_guardian = null where " + OF_WALLETS,
            // The last condition is always true, and names the three indexes that together hold a wallet's rows.
            """
            update txn set caller = regexp_replace(caller, %1$s, ''), acceptance = regexp_replace(acceptance, %1$s, '')
            where %2$s and (caller like '%%guardianEmail%%' or acceptance like '%%guardianEmail%%')
                and (acceptance is not null or state in ('QUOTED', 'HELD') or (acceptance is null and state <> 'QUOTED'))""".formatted(GUARDIAN_FIELD, OF_WALLETS),
            // A verdict's explanation may quote what was signed.
            """
            update audit_record set explanation = regexp_replace(explanation, '[^\\s“”"]+@[^\\s“”"]+', '(erased)', 'g')
            where project_id = $1 and user_id = $2 and explanation like '%@%'""");

    private final Pool database;
    private final ApprovalStore approvals;
    private final Freezes freezes;
    private final Cancellations cancellations;
    private final Trustlists trustlists;
    private final InternalAuth projects;

    Erasure(
            Pool database,
            ApprovalStore approvals,
            Freezes freezes,
            Cancellations cancellations,
            Trustlists trustlists,
            InternalAuth projects) {
        this.database = database;
        this.approvals = approvals;
        this.freezes = freezes;
        this.cancellations = cancellations;
        this.trustlists = trustlists;
        this.projects = projects;
    }

    private record Wallet(UUID id, String address) {}

    private record Wallets(String projectId, List<Wallet> wallets) {}

    /** The order must be one to freeze. */
    Uni<?> erase(SupportedUser.Freeze order) {
        SupportedUser user = order.user();
        return approvals
                .serially(
                        user.userId(),
                        transaction -> freezes.apply(transaction, order)
                                .chain(() -> cancellations.ofUser(
                                        transaction, new Owner.User(user.projectId(), user.userId())))
                                .chain(() -> Sequence.forEach(
                                        STATEMENTS,
                                        statement ->
                                                Sql.update(transaction, statement, user.projectId(), user.userId()))))
                .chain(() -> UserWallets.of(database, user))
                .map(keys -> keys.stream()
                        .map(key -> new Wallet(key.id(), key.address()))
                        .toList())
                .chain(wallets -> trustlists.ask(
                        "wallet-rules/erase",
                        projects.project(user.projectId()),
                        new Wallets(user.projectId(), wallets),
                        JsonNode.class));
    }
}
