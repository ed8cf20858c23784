package io.keystead.signing.sessions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalState;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.Principal;
import io.keystead.starknet.Felt;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Starts sessions, and carries out what the guardians decide about one. A session's approval has the session's id. */
@Singleton
public class SessionGrants implements ApprovalHandler {

    private final Pool database;
    private final InternalAuth projects;
    private final SessionStore store;
    private final ApprovalStore approvals;
    private final ApprovalRequests requests;
    private final SessionViews views;

    SessionGrants(
            Pool database,
            InternalAuth projects,
            SessionStore store,
            ApprovalStore approvals,
            ApprovalRequests requests,
            SessionViews views) {
        this.database = database;
        this.projects = projects;
        this.store = store;
        this.approvals = approvals;
        this.requests = requests;
        this.views = views;
    }

    /** A session lasts no longer than the project lets a signed-in device last. */
    Instant cappedExpiry(Principal granter, Instant wanted) {
        if (!wanted.isAfter(Instant.now())) {
            throw ApiException.invalid("expiresAt", "has passed");
        }
        Instant latest = Instant.now()
                .plus(projects.project(granter.projectId()).limits().credentialLifetime());
        return Collections.min(List.of(wanted, latest)).truncatedTo(ChronoUnit.MILLIS);
    }

    /** The session takes the place of any that its key had. It works at once, and the guardians' answer may widen or end it. */
    Uni<Optional<Approval>> start(Principal granter, Session session, AnyNetwork network, boolean askGuardians) {
        return approvals.serially(
                session.wallet(),
                transaction -> requireMayGrant(transaction, granter, session)
                        .chain(() -> store.end(transaction, granter.owner().id(), session.credentialId(), false))
                        .chain(() -> store.insert(transaction, session, granter))
                        .chain(() -> askGuardians && isEnforced(granter)
                                ? ask(transaction, granter, session, network)
                                : Uni.createFrom().item(Optional.empty())));
    }

    /** For a session whose terms the wallet has just signed. Fails if the same token was kept before, and has ended. */
    public Uni<Void> keepToken(Principal granter, Session session) {
        return approvals.serially(
                session.wallet(),
                transaction -> requireMayGrant(transaction, granter, session)
                        .chain(() -> store.insert(transaction, session, granter))
                        .chain(() -> SessionStore.ofToken(transaction, Felt.parse(session.credentialId())))
                        .replaceWithVoid());
    }

    private static Uni<Void> requireMayGrant(SqlClient transaction, Principal granter, Session session) {
        return Revocations.requireUnrevoked(transaction, granter)
                .chain(() -> WalletGuard.requireUnlocked(
                        transaction, session.wallet().id()));
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.SESSION);
    }

    @Override
    public Uni<?> granted(Approval approval) {
        return database.withTransaction(transaction -> approvals
                .use(transaction, approval)
                .call(won -> won
                        ? store.markApproved(transaction, approval.id())
                        : Uni.createFrom().voidItem()));
    }

    /** If the guardians do not answer, the session goes on, and the trustlists judge its calls. */
    @Override
    public Uni<?> refused(Approval approval) {
        return approval.state() == ApprovalState.REJECTED
                ? database.withTransaction(transaction -> store.end(transaction, approval.id()))
                : Uni.createFrom().voidItem();
    }

    /** A user with no guardian, or with too many requests, still gets the session. */
    private Uni<Optional<Approval>> ask(SqlClient transaction, Principal granter, Session session, AnyNetwork network) {
        Session.App app = session.app();
        List<ApprovalDescription.Detail> details =
                new ArrayList<>(views.preview(session).details());
        if (app != null) {
            details.add(new ApprovalDescription.Detail(
                    "Name given by the requester", app.name() + (app.origin() == null ? "" : " at " + app.origin())));
        }
        var description = new ApprovalDescription(
                "Let %s act for the wallet on %s without asking again"
                        .formatted(session.terms().agent() ? "an AI agent" : "an app", network.name()),
                "With approval it can make the calls that it lists, within its limits, even if no trustlist allows them. Rejecting ends its access.",
                details);
        return requests.open(
                        transaction,
                        new ApprovalRequest(
                                session.id(),
                                granter,
                                session.wallet(),
                                ApprovalKind.SESSION,
                                session.id().toString(),
                                "{}",
                                description))
                .map(Optional::of)
                .onFailure(failure -> failure instanceof ApiException refusal
                        && (refusal.reason() == Reason.GUARDIAN_REQUIRED
                                || refusal.code() == ErrorCode.USAGE_LIMIT_EXCEEDED))
                .recoverWithItem(Optional.empty());
    }

    public boolean isEnforced(Principal principal) {
        return projects.project(principal.projectId()).policy() == Project.Policy.ENFORCE;
    }
}
