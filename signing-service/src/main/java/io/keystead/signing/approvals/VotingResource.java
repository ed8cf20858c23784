package io.keystead.signing.approvals;

import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.guardians.Vote;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;

/** What auth-service asks on behalf of guardians. */
@Path("/internal/approvals")
public class VotingResource {
    private final Voting voting;

    VotingResource(Voting voting) {
        this.voting = voting;
    }

    public record Named(UUID id) {}

    public record Cast(UUID id, Vote vote) {}

    @POST
    @Path("announcement")
    public Uni<ApprovalNotification> announcement(Named approval) {
        return voting.announcement(approval.id());
    }

    @POST
    @Path("mailed")
    public Uni<ApprovalView> mailed(Named ballot) {
        return voting.mailed(ballot.id());
    }

    @POST
    @Path("view")
    public Uni<ApprovalView> view(Named ballot) {
        return voting.view(ballot.id());
    }

    @POST
    @Path("vote")
    public Uni<ApprovalView> vote(Cast ballot) {
        return voting.vote(ballot.id(), ballot.vote());
    }
}
