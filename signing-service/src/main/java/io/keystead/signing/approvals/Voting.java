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
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;
import java.util.function.BiFunction;

/** What guardians do with their links. auth-service has checked that a link's token is that of the vote's id. */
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
                                .map(notices -> new ApprovalNotification(viewOf(approval), recipients, notices))));
    }

    public Uni<ApprovalView> mailed(UUID voteId) {
        return link(database, voteId).chain(link -> {
            Approval approval = link.approval();
            TrustlistSettings times = projects.project(approval.projectId()).trustlists();
            return store.serially(
                            approval.wallet(), transaction -> GuardianVotes.markMailed(transaction, voteId, times))
                    .replaceWith(viewOf(approval));
        });
    }

    public Uni<ApprovalView> view(UUID voteId) {
        return usable(database, voteId).map(link -> viewOf(link.approval()));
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
                                        : count(transaction, link, vote))
                                .chain(() -> link(transaction, voteId))))
                .invoke(scheduler::wake)
                .map(link -> viewOf(link.approval()));
    }

    private Uni<?> count(SqlClient transaction, Link link, Vote vote) {
        if (!link.approval().takesVotes()) {
            throw new ApiException(
                            ErrorCode.PRECONDITION_FAILED, Reason.INVALID_REQUEST, "This request is already closed.")
                    .withStatus(409);
        }
        return GuardianVotes.cast(transaction, link.voteLink(), vote)
                .map(VoteCount::result)
                .call(result -> result == ApprovalState.PENDING
                        ? Uni.createFrom().voidItem()
                        : store.move(transaction, link.approval(), result));
    }

    private Uni<?> lock(SqlClient transaction, Link link) {
        KeyIdentity wallet = link.approval().wallet();
        String guardian = link.voteLink().email();
        return GuardianVotes.cast(transaction, link.voteLink(), Vote.LOCK)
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

    private static ApprovalView viewOf(Approval approval) {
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
                approval.deadline());
    }

    private static ApiException gone() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "This link has been used, or has expired.");
    }
}
