package io.keystead.signing.approvals;

import io.keystead.platform.config.TrustlistSettings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.Vote;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores one row for each recipient of an approval request: whether they were mailed, and how they voted. */
final class GuardianVotes {
    private GuardianVotes() {}

    /**
     * One recipient's link.
     *
     * @param answerable false once its link was used, and for a recipient who has no vote. A passkey's vote leaves the link
     *     usable, so that the owner of a stolen passkey can still lock the wallet
     * @param needsPasskey whether the link can only reject and lock
     */
    record VoteLink(
            UUID id, UUID approvalId, String email, boolean answerable, boolean needsPasskey, Instant expiresAt) {}

    /** An owner who is not a guardian is told too, but has no vote. */
    static Uni<Integer> issue(
            SqlClient transaction,
            Approval approval,
            List<String> guardians,
            @Nullable String owner,
            Instant expiresAt) {
        return Sql.update(
                transaction, """
                insert into ballot (id, approval_id, email, votes, expires_at, own, mailed)
                select gen_random_uuid(), $1, email, email = any($2), $4, email = coalesce($3, $5), email = $5
                from (select distinct unnest($2::text[] || $3::text) as email) recipients where email is not null""", approval.id(), guardians.toArray(String[]::new), owner, expiresAt, OwnVotes.NO_EMAIL);
    }

    static Uni<Optional<VoteLink>> find(SqlClient client, UUID id) {
        return Sql.first(
                client,
                "select approval_id, email, votes and (vote is null or by_passkey) as answerable, expires_at, "
                        + OwnVotes.NEEDS_PASSKEY + " as needs_passkey from ballot where id = $1",
                row -> new VoteLink(
                        id,
                        row.getUUID("approval_id"),
                        row.getString("email"),
                        row.getBoolean("answerable"),
                        row.getBoolean("needs_passkey"),
                        Sql.instant(row, "expires_at")),
                id);
    }

    static Uni<List<ApprovalNotification.Recipient>> unmailed(SqlClient client, UUID approvalId) {
        return Sql.list(
                client,
                "select id, email, votes, " + OwnVotes.NEEDS_PASSKEY
                        + " as needs_passkey from ballot where approval_id = $1 and not mailed",
                row -> new ApprovalNotification.Recipient(
                        row.getUUID("id"),
                        row.getString("email"),
                        row.getBoolean("votes"),
                        row.getBoolean("needs_passkey")),
                approvalId);
    }

    static Uni<Boolean> askedAnyOf(SqlClient client, UUID approvalId, List<String> emails) {
        return Sql.first(
                        client,
                        "select from ballot where approval_id = $1 and email = any($2) limit 1",
                        row -> true,
                        approvalId,
                        emails.toArray(String[]::new))
                .map(Optional::isPresent);
    }

    /** The security period runs from the last mail, so that a late mail still leaves all of it to object in. */
    static Uni<Integer> markMailed(SqlClient transaction, UUID id, TrustlistSettings times) {
        Instant periodEnds = Instant.now().plus(times.securityPeriod());
        return Sql.update(transaction, """
                with sent as (
                    update ballot set mailed = true, expires_at = greatest($2, $3::timestamptz)
                    where id = $1 and not mailed returning approval_id)
                update approval set deadline = greatest(deadline, $2), due_at = least(due_at, $2)
                where id in (select approval_id from sent) and waits and state = 'PENDING'""", id, periodEnds, Instant.now().plus(times.approvalLifetime()));
    }

    /** Records a vote, and counts all of them. After one objection, the end of the security period no longer grants the request. */
    static Uni<VoteCount> cast(SqlClient transaction, VoteLink voteLink, Vote vote, boolean byPasskey) {
        return Sql.update(transaction, """
                        with voted as (update ballot set vote = $2, by_passkey = $4 where id = $1)
                        update approval set waits = false where id = $3 and state = 'PENDING' and $2 <> 'APPROVE'""", voteLink.id(), vote.name(), voteLink.approvalId(), byPasskey)
                .chain(() -> Sql.list(
                        transaction,
                        """
                        select count(*), count(*) filter (where vote = 'APPROVE'), count(*) filter (where vote <> 'APPROVE')
                        from ballot where approval_id = $1 and votes""",
                        row -> new VoteCount(row.getInteger(0), row.getInteger(1), row.getInteger(2)),
                        voteLink.approvalId()))
                .map(counts -> counts.get(0));
    }
}
