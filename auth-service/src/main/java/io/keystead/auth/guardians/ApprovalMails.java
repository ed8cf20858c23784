package io.keystead.auth.guardians;

import static java.util.Objects.requireNonNullElse;

import io.keystead.auth.mail.MailMessage;
import io.keystead.auth.mail.MailSender;
import io.keystead.auth.users.ChangeOutcomes;
import io.keystead.auth.users.Users;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Project;
import io.keystead.platform.events.CloudEvent;
import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.guardians.Notice;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.platform.tracing.Tracing;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Mails those whom an approval concerns. An event only names the approval: recipients and words come from
 * signing-service, so a forged or repeated event sends nothing. It announces again what could not be mailed.
 */
@ApplicationScoped
class ApprovalMails {
    private static final Logger LOG = Logger.getLogger(ApprovalMails.class);
    private static final Set<String> CALLS_FOR_MAIL = Set.of(
            CloudEvent.TYPE_PREFIX + "approval.pending",
            CloudEvent.TYPE_PREFIX + "approval.unannounced",
            CloudEvent.TYPE_PREFIX + "wallet.locked");

    private final SigningService signing;
    private final InternalAuth projects;
    private final ApprovalLinks links;
    private final MailSender mail;
    private final Users users;
    private final ChangeOutcomes identityChanges;
    private final Tracing tracing;

    ApprovalMails(
            SigningService signing,
            InternalAuth projects,
            ApprovalLinks links,
            MailSender mail,
            Users users,
            ChangeOutcomes identityChanges,
            Tracing tracing) {
        this.identityChanges = identityChanges;
        this.users = users;
        this.tracing = tracing;
        this.signing = signing;
        this.projects = projects;
        this.links = links;
        this.mail = mail;
    }

    record Envelope(String type, @Nullable String traceparent, Data data) {}

    record Data(
            UUID approvalId,
            @Nullable UUID userId,
            @Nullable String kind) {}

    /** A record that cannot be read fails, and so becomes a dead letter. */
    @Incoming("approvals")
    Uni<Void> receive(byte @Nullable [] record) {
        return Uni.createFrom().deferred(() -> {
            Envelope event = Json.read(requireNonNullElse(record, new byte[0]), Envelope.class);
            return callsForMail(event)
                    ? tracing.consume(
                            "keystead.approvals",
                            event.traceparent(),
                            () -> announce(event.data().approvalId()))
                    : settleIdentities(event.data());
        });
    }

    /** The topic has this one consumer. A failure is left to the periodic check. */
    private Uni<Void> settleIdentities(Data changed) {
        if (changed.userId() == null || !requireNonNullElse(changed.kind(), "").startsWith("identity")) {
            return Uni.createFrom().voidItem();
        }
        return identityChanges
                .settleAllOf(changed.userId())
                .replaceWithVoid()
                .onFailure()
                .invoke(failure ->
                        LOG.warnf("Approval %s was not settled: %s", changed.approvalId(), failure.getMessage()))
                .onFailure()
                .recoverWithNull();
    }

    /** A lock and a change of guardians leave notices to mail. */
    private static boolean callsForMail(Envelope event) {
        return CALLS_FOR_MAIL.contains(event.type())
                || (event.type().equals(CloudEvent.TYPE_PREFIX + "approval.used")
                        && "guardians".equals(event.data().kind()));
    }

    private Uni<Void> announce(UUID approval) {
        return signing.announcement(approval)
                .chain(announcement -> users.guardianEmail(
                                announcement.question().userId())
                        .chain(owner -> sendAll(announcement, owner.orElse(null))))
                .onFailure()
                .invoke(failure -> LOG.warnf("Approval %s was not announced: %s", approval, failure.getMessage()))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<Void> sendAll(ApprovalNotification announcement, @Nullable String owner) {
        ApprovalView question = announcement.question();
        Project project = projects.project(question.projectId());
        List<Notice> notices = requireNonNullElse(announcement.notices(), List.of());
        return Sequence.forEach(announcement.recipients(), recipient -> ask(project, question, owner, recipient))
                .chain(() -> Sequence.forEach(
                        notices, notice -> tell(new NoticeMessages(project, question, owner), notice)));
    }

    private Uni<?> ask(
            Project project, ApprovalView question, @Nullable String owner, ApprovalNotification.Recipient recipient) {
        MailMessage letter = recipient.votes()
                ? ApprovalMessages.toGuardian(project, question, owner, recipient, links.to(recipient.ballotId()))
                : ApprovalMessages.toOwner(project, question);
        return send(recipient.email(), letter, () -> signing.markMailed(recipient.ballotId()));
    }

    /** An owner who names their own address gets only the owner's mail. */
    private Uni<?> tell(NoticeMessages messages, Notice notice) {
        boolean toGuardian = notice.kind() == Notice.Kind.GUARDIAN_NAMED;
        String to = toGuardian ? notice.guardians().get(0) : messages.owner();
        return to == null || (toGuardian && to.equals(messages.owner()))
                ? signing.markNoticeMailed(notice.id())
                : send(to, messages.about(notice), () -> signing.markNoticeMailed(notice.id()));
    }

    /** An address that no longer exists counts as told, or its guardian could never be replaced. */
    private Uni<?> send(String to, MailMessage letter, Supplier<Uni<?>> markMailed) {
        return mail.send(EmailAddress.parse(to).orElseThrow(), letter)
                .call(outcome ->
                        outcome == MailSender.Outcome.ACCEPTED || outcome == MailSender.Outcome.RECIPIENT_REFUSED
                                ? markMailed.get()
                                : Uni.createFrom().voidItem());
    }
}
