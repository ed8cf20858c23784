package io.keystead.signing.server;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.internal.RevokedCredential;
import io.keystead.signing.approvals.ApprovalScheduler;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.model.Principal;
import io.keystead.signing.transactions.Cancellations;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** auth-service reports here that it has revoked a server key. Repeating the report changes nothing. */
@Path("/internal/server-keys")
public class RevokedKeyResource {
    private final ApprovalStore approvals;
    private final ApprovalScheduler scheduler;
    private final Cancellations cancellations;

    RevokedKeyResource(ApprovalStore approvals, ApprovalScheduler scheduler, Cancellations cancellations) {
        this.approvals = approvals;
        this.scheduler = scheduler;
        this.cancellations = cancellations;
    }

    public record Request(String projectId, UUID keyId) {}

    /** How many requests, quotes, unsigned transactions and agents of the key were cancelled. */
    public record Response(int cancelled) {}

    @POST
    @Path("revoked")
    public Uni<Response> revoked(Request request) {
        Principal key = Principal.ofServerKey(request.projectId(), request.keyId());
        var revoked = new RevokedCredential(key.credentialId(), requireNonNull(key.credentialExpiresAt()));
        return approvals
                .serially(
                        key.owner().id(),
                        transaction -> Revocations.record(
                                        transaction, key.owner().id(), List.of(revoked))
                                .chain(() -> cancellations.ofCredential(transaction, key.owner(), key.credentialId())))
                .invoke(scheduler::wake)
                .map(ended -> new Response(ended.others() + ended.sessions().size()));
    }
}
