package io.keystead.signing.approvals;

import io.keystead.platform.config.TrustlistSettings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.guardians.Vote;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;

/**
 * What guardians do with their links, and a user with a passkey. auth-service has checked that a link's token is that of the
 * vote's id.
 */
@Singleton
public class Voting {
    private final Pool database;
    private final ApprovalStore store;
    private final InternalAuth projects;
    private final Outbox outbox;
    private final ApprovalScheduler scheduler;

    Voting(Pool database, ApprovalStore store, InternalAuth projects, Outbox outbox, ApprovalScheduler scheduler) {
        this.database = database;
        this.store = store;
        this.projects = projects;
        this.outbox = outbox;
        this.scheduler = scheduler;
    }

    private record Link(GuardianVotes.VoteLink voteLink, Approval approval) {}

    public Uni<ApprovalNotification> notification(UUID approvalId) {
        return store.find(database, approvalId)
                .map(found -> found.orElseThrow(Voting::gone))
                .chain(approval -> GuardianVotes.unmailed(database, approvalId)
                        .chain(recipients -> Notices.unmailed(database, approvalId)
                                .map(notices ->
                                        new ApprovalNotification(viewOf(approval, false), recipients, notices))));
    }

    public Uni<ApprovalView> mailed(UUID voteId) {
        return link(database, voteId).chain(link -> {
            Approval approval = link.approval();
            TrustlistSettings times = projects.project(approval.projectId()).trustlists();
            return store.serially(
                            approval.wallet(), transaction -> GuardianVotes.markMailed(transaction, voteId, times))
                    .replaceWith(viewOf(link));
        });
    }

    public Uni<ApprovalView> view(UUID voteId) {
        return usable(database, voteId).map(Voting::viewOf);
    }

    /** {@code afterLock} runs only for a vote to lock, in the same database transaction. */
    public Uni<ApprovalView> vote(UUID voteId, Vote vote, BiFunction<SqlClient, KeyIdentity, Uni<?>> afterLock) {
        return usable(database, voteId)
                .chain(seen -> store.serially(
                        seen.approval().wallet(),
                        transaction -> usable(transaction, voteId)
                                .call(link -> vote == Vote.LOCK
                                        ? lock(transaction, link)
                                                .call(() -> afterLock.apply(
                                                        transaction,
                                                        link.approval().wallet()))
                                        : count(transaction, link, vote, false))
                                .chain(() -> link(transaction, voteId))))
                .invoke(scheduler::wake)
                .map(Voting::viewOf);
    }

    /** Fails unless the request is the user's, and still waits for the vote that their passkey casts. */
    public Uni<Approval> awaitingPasskey(Principal user, String approvalId) {
        return store.owned(user, approvalId).call(approval -> passkeyBallot(database, approval.id()));
    }

    /** Call it only once one of the user's active passkeys has signed a challenge for exactly this request. */
    public Uni<Approval> approveByPasskey(Principal user, Approval approval) {
        return store.serially(
                        approval.wallet(),
                        transaction -> Revocations.requireUnrevoked(transaction, user)
                                .chain(() -> passkeyBallot(transaction, approval.id()))
                                .call(link -> count(transaction, link, Vote.APPROVE, true))
                                .chain(() -> store.find(transaction, approval.id())))
                .invoke(scheduler::wake)
                .map(Optional::orElseThrow);
    }

    private Uni<Link> passkeyBallot(SqlClient client, UUID approvalId) {
        return OwnVotes.uncast(client, approvalId)
                .map(found ->
                        found.orElseThrow(() -> conflict("This request does not wait for a passkey: the user has no"
                                + " active one, is not among the wallet's guardians, or has already answered.")))
                .chain(id -> link(client, id))
                .invoke(Voting::requireOpen);
    }

    private static void requireOpen(Link link) {
        if (!link.approval().takesVotes()) {
            throw conflict("This request is already closed.");
        }
    }

    private static ApiException conflict(String message) {
        return new ApiException(ErrorCode.PRECONDITION_FAILED, Reason.INVALID_REQUEST, message).withStatus(409);
    }

    private Uni<?> count(SqlClient transaction, Link link, Vote vote, boolean byPasskey) {
        requireOpen(link);
        if (vote == Vote.APPROVE && link.voteLink().needsPasskey() && !byPasskey) {
            throw new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.CALL_NOT_ALLOWED,
                            "Approve this with your passkey, in the wallet. This link can only reject or lock.")
                    .withStatus(403);
        }
        return GuardianVotes.cast(transaction, link.voteLink(), vote, byPasskey)
                .map(VoteCount::result)
                .call(result -> result == ApprovalState.PENDING
                        ? Uni.createFrom().voidItem()
                        : store.move(transaction, link.approval(), result));
    }

    private Uni<?> lock(SqlClient transaction, Link link) {
        KeyIdentity wallet = link.approval().wallet();
        String guardian = link.voteLink().email();
        return GuardianVotes.cast(transaction, link.voteLink(), Vote.LOCK, false)
                .chain(() -> WalletGuard.setGuardianLock(transaction, wallet.id(), guardian))
                .chain(() -> Notices.locked(transaction, link.approval(), guardian))
                .chain(() -> outbox.append(transaction, ApprovalEvents.about("wallet.locked", link.approval())));
    }

    /** A link outlives a cancelled request, or a thief could cancel it to keep the guardian from locking the wallet. */
    private Uni<Link> usable(SqlClient client, UUID voteId) {
        return link(client, voteId).invoke(link -> {
            boolean live =
                    link.approval().takesVotes() || link.voteLink().expiresAt().isAfter(Instant.now());
            if (!link.voteLink().answerable() || !live || isOfFormerApprover(link)) {
                throw gone();
            }
        });
    }

    private boolean isOfFormerApprover(Link link) {
        return link.approval().wallet().owner() instanceof Owner.Project owner
                && !projects.project(owner.projectId())
                        .approvers()
                        .contains(link.voteLink().email());
    }

    private Uni<Link> link(SqlClient client, UUID voteId) {
        return GuardianVotes.find(client, voteId)
                .map(found -> found.orElseThrow(Voting::gone))
                .chain(voteLink -> store.find(client, voteLink.approvalId())
                        .map(found -> new Link(voteLink, found.orElseThrow())));
    }

    private static ApprovalView viewOf(Link link) {
        return viewOf(link.approval(), link.voteLink().needsPasskey());
    }

    private static ApprovalView viewOf(Approval approval, boolean needsPasskey) {
        ApprovalState state = approval.state() == ApprovalState.PENDING && approval.hasLapsed()
                ? ApprovalState.EXPIRED
                : approval.state();
        return new ApprovalView(
                approval.projectId(),
                approval.ownerId(),
                approval.wallet().owner().kindInEvents(),
                approval.wallet().id(),
                approval.wallet().address(),
                approval.description(),
                state.wireName(),
                approval.needed(),
                approval.waits(),
                approval.deadline(),
                needsPasskey ? true : null);
    }

    private static ApiException gone() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "This link has been used, or has expired.");
    }
}
