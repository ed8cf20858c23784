package io.keystead.auth.guardians;

import io.keystead.auth.mail.MailMessage;
import io.keystead.auth.mail.MailMessage.Paragraph;
import io.keystead.platform.config.Project;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.guardians.Notice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mail about what a request led to. It has no link, so that a forgery of it is easy to tell.
 *
 * @param owner the user's verified email, if there is one
 */
record NoticeMessages(
        Project project, ApprovalView question, @Nullable String owner) {
    private static final int MAX_LISTED = 20;

    MailMessage about(Notice notice) {
        return switch (notice.kind()) {
            case LOCKED -> locked(notice.guardians().get(0));
            case GUARDIANS_CHANGED -> guardiansChanged(notice);
            case GUARDIAN_NAMED -> named();
        };
    }

    private MailMessage locked(String guardian) {
        String app = project.displayName();
        String who = guardian.equals(owner)
                ? "A link in your own mail was used to lock"
                : "Your guardian " + guardian + " has locked";
        return new MailMessage(
                "Your " + app + " wallet is locked",
                List.of(
                        new Paragraph(who + " your " + app + " wallet " + question.wallet() + "."),
                        new Paragraph("The request in that mail was: "
                                + ApprovalMessages.summaryOf(
                                        question.description().summary()) + "."),
                        new Paragraph("Your devices were signed out, and the requests that were waiting were cancelled."
                                + " The wallet keeps what it holds and can still receive, but signs nothing."),
                        new Paragraph("If you did not make that request, first make sure that nobody else can read your"
                                + " mail or sign in as you. Then sign in to " + app
                                + ", and ask your guardians from there to unlock the wallet.")));
    }

    private MailMessage guardiansChanged(Notice notice) {
        String app = project.displayName();
        List<MailMessage.Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("Requests of your " + app + " wallet " + question.wallet() + " now go to "
                + (notice.guardians().isEmpty() ? "your own email" : String.join(", ", notice.guardians())) + "."));
        List<String> cancelled = notice.cancelled();
        if (!cancelled.isEmpty()) {
            blocks.add(new Paragraph("These requests had been put to the previous guardians, so they were cancelled."
                    + " Ask again for any that you still want:"));
            cancelled.stream()
                    .limit(MAX_LISTED)
                    .forEach(summary -> blocks.add(new Paragraph("• " + ApprovalMessages.summaryOf(summary))));
            if (cancelled.size() > MAX_LISTED) {
                blocks.add(new Paragraph("• And " + (cancelled.size() - MAX_LISTED) + " more"));
            }
        }
        blocks.add(new Paragraph("If you did not ask for this, have the support of " + app + " lock the wallet now."));
        return new MailMessage("Your " + app + " wallet has new guardians", blocks);
    }

    private MailMessage named() {
        String app = project.displayName();
        String user = owner == null ? "A user" : owner;
        return new MailMessage(
                user + " has made you a guardian of their " + app + " wallet",
                List.of(
                        new Paragraph(user + " has made you a guardian of their " + app + " wallet " + question.wallet()
                                + "."),
                        new Paragraph(
                                "You need no account, and there is nothing to do now. When the wallet is asked to do"
                                        + " something risky, you get a mail with a link to approve it, reject it or lock the wallet."),
                        new Paragraph(
                                "Before you approve anything, ask the owner whether they asked for it, in a way that"
                                        + " you trust. A guardian is never asked for money, a password or a code.")));
    }
}
