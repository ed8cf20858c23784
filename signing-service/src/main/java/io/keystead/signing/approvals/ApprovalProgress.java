package io.keystead.signing.approvals;

import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Shows approvals to the wallet's user with who was asked, and what each has answered. */
public final class ApprovalProgress {
    private ApprovalProgress() {}

    /**
     * One guardian of a request.
     *
     * @param own whether the address is the user's own
     * @param answer {@code approve}, {@code reject} or {@code lock}, and null until there is one
     * @param needsPasskey true if only the user's passkey can give this approval
     */
    public record Guardian(
            String email,
            boolean own,
            boolean mailed,
            @Nullable String answer,
            @Nullable Boolean needsPasskey) {}

    private record Asked(UUID approvalId, Guardian guardian) {}

    public static Uni<List<Approval.View>> of(
            SqlClient client, List<Approval> approvals, @Nullable String ownersEmail) {
        if (approvals.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        Object ids = approvals.stream().map(Approval::id).toArray(UUID[]::new);
        return Sql.list(
                        client,
                        "select approval_id, email, mailed, vote, " + OwnVotes.NEEDS_PASSKEY
                                + " as needs_passkey from ballot where approval_id = any($1) and votes order by email",
                        row -> read(row, ownersEmail),
                        ids)
                .chain(asked -> Sql.list(
                                client,
                                "select id from approval where id = any($1) and cancelled_by_new_guardians",
                                row -> row.getUUID("id"),
                                ids)
                        .map(superseded -> approvals.stream()
                                .map(approval -> approval.view(
                                        guardiansOf(approval, asked),
                                        superseded.contains(approval.id()) ? "guardians-changed" : null))
                                .toList()));
    }

    private static List<Guardian> guardiansOf(Approval approval, List<Asked> asked) {
        return asked.stream()
                .filter(each -> each.approvalId().equals(approval.id()))
                .map(Asked::guardian)
                .toList();
    }

    private static Asked read(Row row, @Nullable String ownersEmail) {
        String email = row.getString("email");
        String vote = row.getString("vote");
        return new Asked(
                row.getUUID("approval_id"),
                new Guardian(
                        email,
                        email.equals(ownersEmail),
                        row.getBoolean("mailed"),
                        vote == null ? null : vote.toLowerCase(Locale.ROOT),
                        row.getBoolean("needs_passkey") ? true : null));
    }
}
