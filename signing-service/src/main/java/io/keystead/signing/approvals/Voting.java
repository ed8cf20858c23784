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
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.sessions.SessionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;

/** What guardians do with their links. auth-service has checked that the link is the ballot's. */
@Singleton
class Voting {
    private final Pool database;
    private final ApprovalStore store;
    private final InternalAuth projects;
    private final Outbox outbox;
    private final FollowUps followUps;
    private final SessionStore sessions;

    Voting(
            Pool database,
            ApprovalStore store,
            InternalAuth projects,
            Outbox outbox,
            FollowUps followUps,
            SessionStore sessions) {
        this.sessions = sessions;
        this.database = database;
        this.store = store;
        this.projects = projects;
        this.outbox = outbox;
        this.followUps = followUps;
    }

    private record Link(Ballots.Ballot ballot, Approval approval) {}

    Uni<ApprovalNotification> announcement(UUID approvalId) {
        return store.find(database, approvalId)
                .map(found -> found.orElseThrow(Voting::gone))
                .chain(approval -> Ballots.unmailed(database, approvalId)
                        .map(recipients -> new ApprovalNotification(question(approval), recipients)));
    }

    Uni<ApprovalView> mailed(UUID ballotId) {
        return link(database, ballotId).chain(link -> {
            Approval approval = link.approval();
            TrustlistSettings times = projects.project(approval.projectId()).trustlists();
            return store.serially(approval.wallet(), transaction -> Ballots.markMailed(transaction, ballotId, times))
                    .replaceWith(question(approval));
        });
    }

    Uni<ApprovalView> view(UUID ballotId) {
        return usable(database, ballotId).map(link -> question(link.approval()));
    }

    Uni<ApprovalView> vote(UUID ballotId, Vote vote) {
        return usable(database, ballotId)
                .chain(seen -> store.serially(
                        seen.approval().wallet(),
                        transaction -> usable(transaction, ballotId)
                                .call(link ->
                                        vote == Vote.LOCK ? lock(transaction, link) : count(transaction, link, vote))
                                .chain(() -> link(transaction, ballotId))))
                .invoke(followUps::wake)
                .map(link -> question(link.approval()));
    }

    private Uni<?> count(SqlClient transaction, Link link, Vote vote) {
        if (!link.approval().takesVotes()) {
            throw new ApiException(
                            ErrorCode.PRECONDITION_FAILED, Reason.INVALID_REQUEST, "This request is already closed.")
                    .withStatus(409);
        }
        return Ballots.cast(transaction, link.ballot(), vote)
                .map(Tally::result)
                .call(result -> result == State.PENDING
                        ? Uni.createFrom().voidItem()
                        : store.move(transaction, link.approval(), result));
    }

    private Uni<?> lock(SqlClient transaction, Link link) {
        KeyIdentity wallet = link.approval().wallet();
        return Ballots.cast(transaction, link.ballot(), Vote.LOCK)
                .chain(() -> Guard.setLocked(transaction, wallet.id(), true))
                .chain(() -> outbox.append(transaction, ApprovalEvents.about("wallet.locked", link.approval())))
                .chain(() -> store.cancelAllOfUser(transaction, link.approval().userId()))
                .chain(() -> sessions.endAllOf(transaction, link.approval().userId()));
    }

    /** A link outlives a cancelled request, or a thief could cancel it to keep the guardian from locking the wallet. */
    private Uni<Link> usable(SqlClient client, UUID ballotId) {
        return link(client, ballotId).invoke(link -> {
            boolean live =
                    link.approval().takesVotes() || link.ballot().expiresAt().isAfter(Instant.now());
            if (!link.ballot().answerable() || !live) {
                throw gone();
            }
        });
    }

    private Uni<Link> link(SqlClient client, UUID ballotId) {
        return Ballots.find(client, ballotId)
                .map(found -> found.orElseThrow(Voting::gone))
                .chain(ballot ->
                        store.find(client, ballot.approvalId()).map(found -> new Link(ballot, found.orElseThrow())));
    }

    private static ApprovalView question(Approval approval) {
        State state = approval.state() == State.PENDING && approval.hasLapsed() ? State.EXPIRED : approval.state();
        return new ApprovalView(
                approval.projectId(),
                approval.userId(),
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
