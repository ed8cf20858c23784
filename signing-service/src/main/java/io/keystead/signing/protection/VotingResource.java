package io.keystead.signing.protection;

import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.guardians.Vote;
import io.keystead.platform.internal.RevokedCredential;
import io.keystead.signing.approvals.Notices;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.approvals.Voting;
import io.keystead.signing.model.Owner;
import io.keystead.signing.payouts.Payouts;
import io.keystead.signing.transactions.Cancellations;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What auth-service asks on behalf of guardians. */
@Path("/internal/approvals")
public class VotingResource {
    private final Voting voting;
    private final Cancellations cancellations;
    private final Payouts payouts;
    private final Notices notices;

    VotingResource(Voting voting, Cancellations cancellations, Payouts payouts, Notices notices) {
        this.notices = notices;
        this.payouts = payouts;
        this.voting = voting;
        this.cancellations = cancellations;
    }

    public record ById(UUID id) {}

    /**
     * A guardian's answer, by the id of their link.
     *
     * @param revoked with a vote to lock, the sign-ins that auth-service has just ended
     */
    public record VoteRequest(UUID id, Vote vote, @Nullable List<RevokedCredential> revoked) {}

    @POST
    @Path("announcement")
    public Uni<ApprovalNotification> notification(ById approval) {
        return voting.notification(approval.id());
    }

    @POST
    @Path("mailed")
    public Uni<ApprovalView> mailed(ById link) {
        return voting.mailed(link.id());
    }

    @POST
    @Path("notice-mailed")
    public Uni<ById> noticeMailed(ById notice) {
        return notices.markMailed(notice.id()).replaceWith(notice);
    }

    @POST
    @Path("view")
    public Uni<ApprovalView> view(ById link) {
        return voting.view(link.id());
    }

    @POST
    @Path("vote")
    public Uni<ApprovalView> vote(VoteRequest request) {
        return voting.vote(request.id(), request.vote(), (transaction, wallet) -> {
            if (!(wallet.owner() instanceof Owner.User user)) {
                return cancellations
                        .ofServerWallet(transaction, wallet)
                        .call(() -> payouts.stopForLock(transaction, wallet));
            }
            return Revocations.record(
                            transaction, user.userId(), Objects.requireNonNullElse(request.revoked(), List.of()))
                    .chain(() -> cancellations.ofUser(transaction, user));
        });
    }
}
