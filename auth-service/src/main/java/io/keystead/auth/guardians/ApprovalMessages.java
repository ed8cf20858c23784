package io.keystead.auth.guardians;

import io.keystead.auth.mail.MailMessage;
import io.keystead.evm.Text;
import io.keystead.platform.config.Project;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.ApprovalView;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The mail about a request. Details that a thief could word stay on the page, where no client makes links of them. */
final class ApprovalMessages {
    private static final int MAX_SUBJECT_LENGTH = 120;
    private static final int MAX_SUMMARY_LENGTH = 3000;
    /** A summary puts what a contract or a thief calls things between these marks. */
    private static final Pattern STRANGERS_WORDS = Pattern.compile("“[^”]*”");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private static final String BY_PASSKEY =
            "You approve with your passkey, in the wallet. The link can only reject the request or lock the wallet. ";

    private ApprovalMessages() {}

    /** @param owner the verified email of the wallet's user, if there is one */
    static MailMessage toGuardian(
            Project project,
            ApprovalView question,
            @Nullable String owner,
            ApprovalNotification.Recipient guardian,
            String link) {
        boolean own = guardian.email().equals(owner);
        boolean needsPasskey = Boolean.TRUE.equals(guardian.needsPasskey());
        String doubt = own ? "you" : "the wallet's owner";
        return letter(
                (question.waits() ? "Security change" : "Approval needed")
                        + (own || owner == null ? "" : " for " + owner),
                whose(project, question, owner, own),
                project,
                question,
                new MailMessage.Link("Review the request", link),
                new MailMessage.Paragraph((needsPasskey ? BY_PASSKEY : "")
                        + "Opening the link changes nothing, and it is yours alone: do not pass it on."
                        + (question.owner() == null
                                ? " If " + doubt + " did not ask for this, open it and lock the wallet."
                                : " If your backend did not ask for this, open it, lock the wallet, and have the"
                                        + " server key that the page names revoked.")));
    }

    static MailMessage toOwner(Project project, ApprovalView question) {
        return letter(
                "Your guardians were asked",
                whose(project, question, null, true),
                project,
                question,
                new MailMessage.Paragraph(
                        "Your guardians have been asked about it. If it was not you, have one of them lock the wallet"
                                + " from their mail, or cancel the request and sign out your other devices in the app."));
    }

    /** A request's summary as a mail may show it. */
    static String summaryOf(String summary) {
        return Text.printable(STRANGERS_WORDS.matcher(summary).replaceAll("“…”"), MAX_SUMMARY_LENGTH);
    }

    private static String whose(Project project, ApprovalView question, @Nullable String owner, boolean own) {
        String app = project.displayName();
        if (question.owner() != null) {
            return "A server key of " + app + " asks this of one of the project's wallets:";
        }
        if (own) {
            return "Someone signed in to your " + app + " wallet asks to:";
        }
        return "You are a guardian of the " + app + " wallet of "
                + (owner == null ? "a user who has no verified email" : owner) + ". Someone signed in to it asks to:";
    }

    private static MailMessage letter(
            String heading, String whose, Project project, ApprovalView question, MailMessage.Block... advice) {
        ApprovalDescription about = question.description();
        // The security period starts again when this mail is sent.
        Instant earliest =
                question.waits() ? Instant.now().plus(project.trustlists().securityPeriod()) : Instant.MIN;
        String deadline = TIME.format(Collections.max(List.of(question.deadline(), earliest)));
        String summary = summaryOf(about.summary());
        List<MailMessage.Block> blocks = new ArrayList<>(List.of(
                new MailMessage.Paragraph(whose),
                new MailMessage.Headline(summary + "."),
                new MailMessage.Paragraph(about.reason()),
                new MailMessage.Paragraph(
                        question.waits()
                                ? "It takes effect by itself after " + deadline + ", unless a guardian rejects it."
                                : "Nothing happens without approval. The request expires on " + deadline + ".")));
        blocks.addAll(List.of(advice));
        blocks.add(new MailMessage.Paragraph("The wallet's address is " + question.wallet() + "."));
        return new MailMessage(Text.printable(heading + ": " + summary, MAX_SUBJECT_LENGTH), blocks);
    }
}
