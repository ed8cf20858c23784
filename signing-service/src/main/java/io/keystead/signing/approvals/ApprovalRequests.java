package io.keystead.signing.approvals;

import io.keystead.platform.config.Project;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Opens approval requests, and finds the ones that guardians have already answered. */
@Singleton
public class ApprovalRequests {
    /** A client that repeats its request until it is granted would otherwise ask again as soon as it is rejected. */
    private static final Duration REJECTION_STANDS = Duration.ofMinutes(5);

    /** So that a leaked token can neither flood the guardians nor use up its owner's requests. */
    private static final int AGENT_REQUESTS_PER_HOUR = 10;

    private final ApprovalStore store;
    private final InternalAuth projects;

    ApprovalRequests(ApprovalStore store, InternalAuth projects) {
        this.store = store;
        this.projects = projects;
    }

    /** Spends the approval of exactly this request and answers its id. If there is none, it asks for one and fails. */
    public Uni<UUID> require(ApprovalRequest request) {
        return store.serially(
                        request.wallet(),
                        transaction -> findOrOpen(transaction, request)
                                .chain(approval -> approval.state() == ApprovalState.GRANTED
                                        ? store.use(transaction, approval)
                                                .map(won -> won ? approval.in(ApprovalState.USED) : approval)
                                        : Uni.createFrom().item(approval)))
                .map(approval -> {
                    if (approval.state() != ApprovalState.USED) {
                        throw awaiting(request, approval);
                    }
                    return approval.id();
                });
    }

    /** The answer to a request that succeeds only once {@code approval} is granted. */
    public static ApiException awaiting(ApprovalRequest request, Approval approval) {
        return new ApiException(
                        ErrorCode.ACCESS_ERROR,
                        Reason.APPROVAL_REQUIRED,
                        request.description().reason() + " The "
                                + request.wallet().owner().approversInWords()
                                + " have been asked. Repeat the request once they approve.")
                .with("approvalId", approval.id())
                .with("expiresAt", approval.deadline());
    }

    /** Asking twice for the same thing mails nobody twice, and does not shorten or lengthen the wait. */
    public Uni<Approval> ask(ApprovalRequest request) {
        return store.serially(request.wallet(), transaction -> findOrOpen(transaction, request));
    }

    /** Call it within {@link ApprovalStore#serially}. */
    public Uni<Approval> open(SqlClient transaction, ApprovalRequest request) {
        Project project = projects.project(request.principal().projectId());
        Owner owner = request.wallet().owner();
        return Revocations.requireUnrevoked(transaction, request.principal())
                .chain(() -> WalletGuard.of(transaction, request.wallet().id()))
                .invoke(guard -> guard.requireOpenTo(request.kind()))
                .chain(guard -> OwnVotes.orPasskey(
                                transaction,
                                guard.guardians(owner, request.principal().guardianEmail(), project),
                                owner.id())
                        .chain(guardians -> open(transaction, request, project, guardians, guard.locked())));
    }

    private Uni<Approval> open(
            SqlClient transaction, ApprovalRequest request, Project project, List<String> guardians, boolean locked) {
        // A lock suggests a stolen credential, so while it lasts nothing is granted just because nobody objects.
        boolean waits =
                locked ? request.kind().mayWaitOutALock() : request.kind().mayWaitOut();
        // A user who has no guardian must be able to name one. A project names its approvers in its settings.
        if (guardians.isEmpty() && (!waits || request.principal().isServerKey())) {
            throw noGuardian(request);
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Instant linksEnd = now.plus(project.trustlists().approvalLifetime());
        var approval = new Approval(
                request.id(),
                request.wallet(),
                request.kind(),
                request.payload(),
                describe(request),
                ApprovalState.PENDING,
                VoteCount.needed(guardians.size()),
                waits,
                waits ? now.plus(project.trustlists().securityPeriod()) : linksEnd,
                now);
        return requireRoom(transaction, approval, project.limits().approvalsPerHour())
                .chain(() -> requireRoomForAgent(transaction, request.principal()))
                .chain(() -> store.insert(transaction, approval, request, ApprovalScheduler.nextCheck(approval)))
                .chain(() -> GuardianVotes.issue(
                        transaction, approval, guardians, request.principal().guardianEmail(), linksEnd))
                .replaceWith(approval);
    }

    /** As {@link #ask}, for a caller that is within {@link ApprovalStore#serially}. */
    public Uni<Approval> findOrOpen(SqlClient transaction, ApprovalRequest request) {
        return store.like(transaction, request, REJECTION_STANDS).chain(found -> {
            if (found.isPresent() && found.get().state() == ApprovalState.REJECTED) {
                throw new ApiException(
                                ErrorCode.ACCESS_ERROR,
                                Reason.APPROVAL_REFUSED,
                                "The %s rejected this. It can be asked again %d minutes after their answer."
                                        .formatted(
                                                request.wallet().owner().approversInWords(),
                                                REJECTION_STANDS.toMinutes()))
                        .with("approvalId", found.get().id());
            }
            return found.map(approval -> Uni.createFrom().item(approval)).orElseGet(() -> open(transaction, request));
        });
    }

    /** Approvers are told which key asked, so that they can have it revoked. */
    private static ApprovalDescription describe(ApprovalRequest request) {
        ApprovalDescription about = request.description();
        if (!request.principal().isServerKey() || request.principal().isAgent()) {
            return about;
        }
        var key = new ApprovalDescription.Detail(
                "Asked by the server key", request.principal().credentialId());
        return new ApprovalDescription(
                about.summary(),
                about.reason(),
                Stream.concat(Stream.of(key), about.details().stream()).toList());
    }

    /** Limits requests for each owner rather than each wallet, since a stolen credential can make more wallets. */
    private static Uni<?> requireRoom(SqlClient transaction, Approval next, int perHour) {
        return Sql.first(transaction, """
                        select created_at + interval '1 hour' as free_at from approval
                        where user_id = $1 and created_at > now() - interval '1 hour'
                        order by created_at desc offset $2 limit 1""", row -> Sql.instant(row, "free_at"), next.ownerId(), perHour - 1)
                .invoke(full -> {
                    if (full.isPresent()) {
                        throw ApiException.rateLimited(
                                        "The " + next.wallet().owner().approversInWords() + " have been asked "
                                                + perHour + " times in an hour.",
                                        Duration.between(Instant.now(), full.get()))
                                .with("limit", "approvalsPerHour");
                    }
                });
    }

    private static Uni<?> requireRoomForAgent(SqlClient transaction, Principal principal) {
        if (!principal.isAgent()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.first(
                        transaction,
                        """
                        select created_at + interval '1 hour' as free_at from approval
                        where user_id = $1 and credential_id = $2 and created_at > now() - interval '1 hour'
                        order by created_at desc offset $3 limit 1""",
                        row -> Sql.instant(row, "free_at"),
                        principal.owner().id(),
                        principal.credentialId(),
                        AGENT_REQUESTS_PER_HOUR - 1)
                .invoke(full -> {
                    if (full.isPresent()) {
                        throw ApiException.rateLimited(
                                "This agent has asked for approval " + AGENT_REQUESTS_PER_HOUR + " times in an hour.",
                                Duration.between(Instant.now(), full.get()));
                    }
                });
    }

    private static ApiException noGuardian(ApprovalRequest request) {
        String remedy = request.principal().isServerKey()
                ? " That needs approval, and the project's settings name no approvers."
                : " That needs a guardian's approval, and this user has no verified email."
                        + " Add an email address with SetGuardians. It counts after the security period.";
        return new ApiException(
                ErrorCode.ACCESS_ERROR,
                Reason.GUARDIAN_REQUIRED,
                request.description().reason() + remedy);
    }
}
