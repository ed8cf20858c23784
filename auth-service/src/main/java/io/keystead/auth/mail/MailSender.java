package io.keystead.auth.mail;

import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Settings;
import io.keystead.platform.framework.SmtpConnection;
import io.keystead.platform.http.CurrentRequest;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.mail.EmailAddress;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.SentMail;
import io.quarkus.runtime.Startup;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.SMTPException;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/** Sends mail through the SMTP server, and reports whether the server accepted it. */
@Singleton
@Startup
public class MailSender {
    private static final Logger LOG = Logger.getLogger(MailSender.class);
    private static final int MAX_CAUSES = 8;
    private static final Pattern REFUSED_BY_POLICY = Pattern.compile("\\s5\\.7\\.\\d+\\s");
    private static final Pattern NO_SUCH_MAILBOX =
            Pattern.compile("(?i)\\s5\\.1\\.[1236]\\s|user unknown|unknown user|no such (user|mailbox)|does not exist");

    private final MailQueue queue;
    private final MeterRegistry metrics;

    MailSender(
            Vertx vertx, TlsConfigurationRegistry tls, Event<SentMail> sent, Settings settings, MeterRegistry metrics) {
        Environment.required("quarkus.mailer.from");
        Duration timeout = settings.outbound().timeout();
        this.queue = new MailQueue(
                vertx,
                () -> new SmtpConnection(vertx, tls, sent),
                new MailQueue.Limits(SmtpConnection.maxConnections(), timeout, timeout));
        this.metrics = metrics;
    }

    public enum Outcome {
        ACCEPTED,
        /** The address does not exist. */
        RECIPIENT_REFUSED,
        /** The server is unreachable, busy or refusing. The mail will never arrive. */
        NOT_SENT,
        /** The client that asked for the mail disconnected before its turn came. The mail will never arrive. */
        ABANDONED,
        /** The server did not answer in time. It may still deliver a mail that it had received whole. */
        TIMED_OUT
    }

    public Uni<Outcome> send(EmailAddress to, MailMessage message) {
        Mail mail = Mail.withText(to.text(), message.subject(), message.text())
                .setHtml(message.html())
                .addHeader("Auto-Submitted", "auto-generated");
        return Uni.createFrom()
                .deferred(() -> {
                    Optional<RoutingContext> request = CurrentRequest.find();
                    return queue.send(
                            mail,
                            () -> request.isEmpty() || !request.get().response().closed());
                })
                .onFailure()
                .recoverWithItem(MailSender::outcome)
                .invoke(outcome -> metrics.counter("keystead.mails", "outcome", Inputs.keyword(outcome.name()))
                        .increment());
    }

    /** A 550 may as well mean that our own login has lapsed or our quota is spent, so the reply's text decides. */
    static boolean isBadAddress(int status, String reply) {
        return status >= 500
                && !REFUSED_BY_POLICY.matcher(reply).find()
                && (status == 501 || NO_SUCH_MAILBOX.matcher(reply).find());
    }

    /** A server's reply may quote the mail, so only its number is logged. */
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
