package io.keystead.auth.mail;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Settings;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.mail.EmailAddress;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.mailer.Mail;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.SMTPException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/** Hands letters to the SMTP server, and waits to hear what became of them. */
@Singleton
@Startup
public class MailSender {
    private static final Logger LOG = Logger.getLogger(MailSender.class);
    private static final int MAX_CAUSES = 8;
    private static final Pattern REFUSED_BY_POLICY = Pattern.compile("\\s5\\.7\\.\\d+\\s");
    private static final Pattern NO_SUCH_MAILBOX =
            Pattern.compile("(?i)\\s5\\.1\\.[1236]\\s|user unknown|unknown user|no such (user|mailbox)|does not exist");

    private final IdleClosingMailer mailer;
    /** The mail client's pooled connections lose replies when two event loops share them. */
    private final Executor mailLoop;

    private final Duration timeout;
    private final MeterRegistry metrics;

    MailSender(IdleClosingMailer mailer, Vertx vertx, Settings settings, MeterRegistry metrics) {
        Environment.required("quarkus.mailer.from");
        this.mailer = mailer;
        this.mailLoop = Contexts.oneLoop(vertx);
        this.timeout = settings.outbound().timeout();
        this.metrics = metrics;
    }

    public enum Outcome {
        ACCEPTED,
        /** The address does not exist. */
        RECIPIENT_REFUSED,
        NOT_SENT,
        /** The server did not answer in time, and may still deliver the letter. */
        TIMED_OUT
    }

    public Uni<Outcome> send(EmailAddress to, MailMessage letter) {
        Mail mail = Mail.withText(to.text(), letter.subject(), letter.text())
                .setHtml(letter.html())
                .addHeader("Auto-Submitted", "auto-generated");
        return Uni.createFrom()
                .deferred(() -> mailer.send(mail))
                .runSubscriptionOn(mailLoop)
                .ifNoItem()
                .after(timeout)
                .fail()
                .plug(Contexts::resumeHere)
                .replaceWith(Outcome.ACCEPTED)
                .onFailure()
                .recoverWithItem(MailSender::outcome)
                .invoke(outcome -> metrics.counter("keystead.mails", "outcome", Inputs.keyword(outcome.name()))
                        .increment());
    }

    /** A 550 may as well mean that our own login has lapsed or our quota is spent, so its words decide. */
    static boolean isBadAddress(int status, String reply) {
        return status >= 500
                && !REFUSED_BY_POLICY.matcher(reply).find()
                && (status == 501 || NO_SUCH_MAILBOX.matcher(reply).find());
    }

    /** A server's reply may quote the letter, so only its number is logged. */
    private static Outcome outcome(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; depth < MAX_CAUSES && cause.getCause() != null; depth++) {
            cause = cause.getCause();
        }
        if (cause instanceof SMTPException refusal) {
            LOG.warnf("The SMTP server refused a mail with status %d", refusal.getReplyCode());
            boolean aboutRecipient = String.valueOf(refusal.getMessage()).startsWith("recipient address not accepted");
            return aboutRecipient && isBadAddress(refusal.getReplyCode(), String.valueOf(refusal.getMessage()))
                    ? Outcome.RECIPIENT_REFUSED
                    : Outcome.NOT_SENT;
        }
        LOG.warnf("The SMTP server is unreachable: %s", cause);
        return cause instanceof TimeoutException ? Outcome.TIMED_OUT : Outcome.NOT_SENT;
    }
}
