package io.keystead.signing.approvals;

import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The vote that a user has as one of their own guardians. While they have an active passkey, only a passkey casts it in
 * favour. A passkey adds no vote, so it does not change how many other guardians are needed.
 */
public final class OwnVotes {
    /** Stands for the address of a user who has no guardian and no email, but has a passkey. Nothing is mailed to it. */
    static final String NO_EMAIL = "passkey";

    /** A condition on a row of {@code ballot}. It is read at each vote, so it also covers requests that are already open. */
    static final String NEEDS_PASSKEY = """
            (ballot.own and ballot.votes and exists (
                select from approval asked join passkey on passkey.user_id = asked.user_id
                where asked.id = ballot.approval_id and passkey.active))""";

    private static final int MAX_LISTED = 50;

    private OwnVotes() {}

    /** The newest of the user's pending requests that wait for a passkey. */
    public static Uni<List<Approval>> awaited(SqlClient client, UUID userId) {
        return Sql.list(
                client,
                ApprovalStore.SELECT + "user_id = $1 and state = 'PENDING' and (waits or deadline > now()) and exists ("
                        + "select from ballot where approval_id = approval.id and vote is null and " + NEEDS_PASSKEY
                        + ") order by created_at desc limit $2",
                ApprovalStore::read,
                userId,
                MAX_LISTED);
    }

    /** The id of the request's ballot that waits for a passkey. */
    static Uni<Optional<UUID>> uncast(SqlClient client, UUID approvalId) {
        return Sql.first(
                client,
                "select id from ballot where approval_id = $1 and vote is null and " + NEEDS_PASSKEY,
                row -> row.getUUID("id"),
                approvalId);
    }

    /** The guardians, or the user's passkey if there are none. */
    static Uni<List<String>> orPasskey(SqlClient client, List<String> guardians, UUID ownerId) {
        return guardians.isEmpty()
                ? Sql.list(
                        client, "select from passkey where user_id = $1 and active limit 1", row -> NO_EMAIL, ownerId)
                : Uni.createFrom().item(guardians);
    }
}
