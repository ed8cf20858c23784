package io.keystead.auth.guardians;

import io.keystead.auth.mail.Letter;
import io.keystead.evm.Text;
import io.keystead.platform.config.Project;
import io.keystead.platform.guardians.Description;
import io.keystead.platform.guardians.Question;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The mail about a request. Details that a thief could word stay on the page, where no client makes links of them. */
final class ApprovalLetter {
    private static final int MAX_SUBJECT_LENGTH = 120;
    private static final int MAX_SUMMARY_LENGTH = 1000;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private ApprovalLetter() {}

    static Letter toGuardian(Project project, Question question, String link) {
        return letter(
                question.waits() ? "Security change" : "Approval needed",
                project,
                question,
                new Letter.Link("Review the request", link),
                new Letter.Paragraph("Opening the link changes nothing, and it is yours alone: do not pass it on."
                        + " If the wallet's owner did not ask for this, open it and lock the wallet."));
    }

    static Letter toOwner(Project project, Question question) {
        return letter(
                "Your guardians were asked",
                project,
                question,
                new Letter.Paragraph(
                        "Your guardians have been asked about it. If it was not you, have one of them lock the wallet"
                                + " from their mail, or cancel the request and sign out your other devices in the app."));
    }

    private static Letter letter(String heading, Project project, Question question, Letter.Block... advice) {
        Description about = question.description();
        String deadline = TIME.format(question.deadline());
        List<Letter.Block> blocks = new ArrayList<>(List.of(
                new Letter.Paragraph("Someone signed in to " + project.displayName() + " asks this of the wallet "
                        + question.wallet() + ":"),
                new Letter.Paragraph(Text.printable(about.summary(), MAX_SUMMARY_LENGTH) + "."),
                new Letter.Paragraph(about.reason()),
                new Letter.Paragraph(
                        question.waits()
                                ? "It takes effect by itself after " + deadline + ", unless a guardian rejects it."
                                : "Nothing happens without approval. The request expires on " + deadline + ".")));
        blocks.addAll(List.of(advice));
        return new Letter(Text.printable(heading + ": " + about.summary(), MAX_SUBJECT_LENGTH), blocks);
    }
}
