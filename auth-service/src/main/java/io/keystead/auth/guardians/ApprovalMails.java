package io.keystead.auth.guardians;

import static java.util.Objects.requireNonNullElse;

import io.keystead.auth.mail.MailMessage;
import io.keystead.auth.mail.MailSender;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Project;
import io.keystead.platform.events.CloudEvent;
import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.platform.tracing.Tracing;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import java.util.UUID;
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
    private static final Set<String> CALLS_FOR_MAIL =
            Set.of(CloudEvent.TYPE_PREFIX + "approval.pending", CloudEvent.TYPE_PREFIX + "approval.unannounced");

    private final SigningService signing;
    private final InternalAuth projects;
    private final ApprovalLinks links;
    private final MailSender mail;
    private final Tracing tracing;

    ApprovalMails(
            SigningService signing, InternalAuth projects, ApprovalLinks links, MailSender mail, Tracing tracing) {
        this.tracing = tracing;
        this.signing = signing;
        this.projects = projects;
        this.links = links;
        this.mail = mail;
    }

    record Envelope(String type, @Nullable String traceparent, Data data) {}

    record Data(UUID approvalId) {}

    /** A record that cannot be read fails, and so becomes a dead letter. */
    @Incoming("approvals")
    Uni<Void> receive(byte @Nullable [] record) {
        return Uni.createFrom().deferred(() -> {
            Envelope event = Json.read(requireNonNullElse(record, new byte[0]), Envelope.class);
            return CALLS_FOR_MAIL.contains(event.type())
                    ? tracing.consume(
                            "keystead.approvals",
                            event.traceparent(),
                            () -> announce(event.data().approvalId()))
                    : Uni.createFrom().voidItem();
        });
    }

    private Uni<Void> announce(UUID approval) {
        return signing.announcement(approval)
                .chain(announcement -> Sequence.forEach(
                        announcement.recipients(), recipient -> send(announcement.question(), recipient)))
                .onFailure()
                .invoke(failure -> LOG.warnf("Approval %s was not announced: %s", approval, failure.getMessage()))
                .onFailure()
                .recoverWithNull();
    }

    /** An address that no longer exists counts as told, or its guardian could never be replaced. */
    private Uni<?> send(ApprovalView question, ApprovalNotification.Recipient recipient) {
        Project project = projects.project(question.projectId());
        MailMessage letter = recipient.votes()
                ? ApprovalMessages.toGuardian(project, question, links.to(recipient.ballotId()))
                : ApprovalMessages.toOwner(project, question);
        return mail.send(EmailAddress.parse(recipient.email()).orElseThrow(), letter)
                .call(outcome ->
                        outcome == MailSender.Outcome.ACCEPTED || outcome == MailSender.Outcome.RECIPIENT_REFUSED
                                ? signing.markMailed(recipient.ballotId())
                                : Uni.createFrom().voidItem());
    }
}
