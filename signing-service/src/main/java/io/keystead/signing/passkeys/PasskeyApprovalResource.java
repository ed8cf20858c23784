package io.keystead.signing.passkeys;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.Voting;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Lets a user cast their own vote on a request with a passkey. The vote is counted as any guardian's is. */
@Path("/internal/Wallet")
public class PasskeyApprovalResource {
    private final InternalAuth auth;
    private final Voting voting;
    private final Challenges challenges;
    private final Assertions assertions;
    private final WebAuthn webAuthn;

    PasskeyApprovalResource(
            InternalAuth auth, Voting voting, Challenges challenges, Assertions assertions, WebAuthn webAuthn) {
        this.auth = auth;
        this.voting = voting;
        this.challenges = challenges;
        this.assertions = assertions;
        this.webAuthn = webAuthn;
    }

    public record StartRequest(String approvalId) {}

    public record ApproveRequest(String approvalId, JsonNode credential) {}

    /** {@code description} is what a guardian's page would show, and the challenge covers it. */
    public record Started(Options.Request options, ApprovalDescription description) {}

    public record Approved(Approval.View approval) {}

    @POST
    @Path("StartPasskeyApproval")
    public Uni<Started> start(StartRequest request, RoutingContext context) {
        Principal user = Principal.of(auth.fullCaller(context));
        return voting.awaitingPasskey(user, request.approvalId())
                .chain(approval -> Passkey.of(user.owner().asUser())
                        .map(all ->
                                all.stream().filter(passkey -> passkey.active).toList())
                        .chain(active -> challenges
                                .issue(user, Challenges.Purpose.approving(approval))
                                .map(challenge -> new Started(
                                        Options.toApprove(challenge, webAuthn.party(), active),
                                        approval.description()))));
    }

    @POST
    @Path("ApproveWithPasskey")
    public Uni<Approved> approve(ApproveRequest request, RoutingContext context) {
        Principal user = Principal.of(auth.fullCaller(context));
        var answer = WebAuthn.Answer.of("credential", request.credential());
        return voting.awaitingPasskey(user, request.approvalId())
                .call(approval -> challenges
                        .spend(user, Challenges.Purpose.approving(approval))
                        .chain(challenge -> assertions.holder(user.projectId(), answer, challenge))
                        .invoke(holder -> {
                            if (!holder.equals(user.userId())) {
                                throw answer.refused("is from another user's passkey");
                            }
                        }))
                .chain(approval -> voting.approveByPasskey(user, approval))
                .map(approval -> new Approved(approval.view()));
    }
}
