package io.keystead.auth.guardians;

import io.keystead.auth.mail.MailMessage;
import io.keystead.evm.Text;
import io.keystead.platform.config.Project;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.guardians.ApprovalView;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The mail about a request. Details that a thief could word stay on the page, where no client makes links of them. */
final class ApprovalMessages {
    private static final int MAX_SUBJECT_LENGTH = 120;
    private static final int MAX_SUMMARY_LENGTH = 3000;
    /** A summary puts what a contract or a thief calls things between these marks. */
    private static final Pattern STRANGERS_WORDS = Pattern.compile("“[^”]*”");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private ApprovalMessages() {}

    static MailMessage toGuardian(Project project, ApprovalView question, String link) {
        return letter(
                question.waits() ? "Security change" : "Approval needed",
                project,
                question,
                new MailMessage.Link("Review the request", link),
                new MailMessage.Paragraph("Opening the link changes nothing, and it is yours alone: do not pass it on."
                        + (question.owner() == null
                                ? " If the wallet's owner did not ask for this, open it and lock the wallet."
                                : " If your backend did not ask for this, open it, lock the wallet, and have the"
                                        + " server key that the page names revoked.")));
    }

    static MailMessage toOwner(Project project, ApprovalView question) {
        return letter(
                "Your guardians were asked",
                project,
                question,
                new MailMessage.Paragraph(
                        "Your guardians have been asked about it. If it was not you, have one of them lock the wallet"
                                + " from their mail, or cancel the request and sign out your other devices in the app."));
    }

    private static MailMessage letter(
            String heading, Project project, ApprovalView question, MailMessage.Block... advice) {
        ApprovalDescription about = question.description();
        // The security period starts again when this mail is sent.
        Instant earliest =
                question.waits() ? Instant.now().plus(project.trustlists().securityPeriod()) : Instant.MIN;
        String deadline = TIME.format(Collections.max(List.of(question.deadline(), earliest)));
        String summary = STRANGERS_WORDS.matcher(about.summary()).replaceAll("“…”");
        List<MailMessage.Block> blocks = new ArrayList<>(List.of(
                new MailMessage.Paragraph((question.owner() == null ? "Someone signed in to " : "A server key of ")
                        + project.displayName() + " asks this of the wallet "
                        + question.wallet() + ":"),
                new MailMessage.Paragraph(Text.printable(summary, MAX_SUMMARY_LENGTH) + "."),
                new MailMessage.Paragraph(about.reason()),
                new MailMessage.Paragraph(
                        question.waits()
                                ? "It takes effect by itself after " + deadline + ", unless a guardian rejects it."
                                : "Nothing happens without approval. The request expires on " + deadline + ".")));
        blocks.addAll(List.of(advice));
        return new MailMessage(Text.printable(heading + ": " + summary, MAX_SUBJECT_LENGTH), blocks);
    }
}
