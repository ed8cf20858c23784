package io.keystead.auth.mail;

import io.keystead.platform.config.Environment;
import io.keystead.platform.doctor.Check;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.framework.SmtpConnection;
import io.keystead.platform.mail.EmailAddress;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.SentMail;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

/** Connects and logs in to the SMTP server as {@link MailSender} does. It sends a mail only if the operator names a recipient. */
@Singleton
class SmtpCheck implements Check {
    private static final String HOST = "QUARKUS_MAILER_HOST";
    private static final String FROM = "QUARKUS_MAILER_FROM";
    private static final String TLS = "QUARKUS_MAILER_TLS";

    private final Vertx vertx;
    private final TlsConfigurationRegistry tls;
    private final Event<SentMail> sent;
    private final Config config;

    SmtpCheck(Vertx vertx, TlsConfigurationRegistry tls, Event<SentMail> sent, Config config) {
        this.vertx = vertx;
        this.tls = tls;
        this.sent = sent;
        this.config = config;
    }

    @Override
    public Area area() {
        return Area.MAIL;
    }

    @Override
    public void run(Findings findings) {
        boolean hasSender = findings.run(
                FROM, "Set it to the address that mail comes from", () -> Environment.required("quarkus.mailer.from"));
        if (isOn("mock")) {
            findings.fail("QUARKUS_MAILER_MOCK", "Sign-in codes would be logged, and no mail sent", "Remove it");
            return;
        }
        if (findings.run(
                HOST,
                "Check it, QUARKUS_MAILER_PORT, " + TLS + ", QUARKUS_MAILER_USERNAME and QUARKUS_MAILER_PASSWORD",
                () -> connection().logIn().await().indefinitely())) {
            findings.ok(HOST, "The SMTP server answers" + aboutLogin());
            checkTls(findings);
            EmailAddress recipient = findings.options().mailTo();
            if (hasSender && recipient != null) {
                sendTest(recipient, findings);
            }
        }
    }

    private SmtpConnection connection() {
        return new SmtpConnection(vertx, tls, sent);
    }

    private String aboutLogin() {
        if (setting("username").isEmpty() || setting("login").equalsIgnoreCase("DISABLED")) {
            return ". No login is set, so only --mail-to shows whether it takes mail";
        }
        return setting("login").equalsIgnoreCase("REQUIRED")
                ? ", and accepts the login"
                : ", and accepts the login if it offers one";
    }

    private void checkTls(Findings findings) {
        boolean encrypted = isOn("tls") || isOn("ssl") || setting("start-tls").equalsIgnoreCase("REQUIRED");
        if (encrypted && isOn("trust-all")) {
            findings.warn("QUARKUS_MAILER_TRUST_ALL", "The server's certificate is not verified", "Remove it");
        } else if (encrypted) {
            findings.ok(TLS, "The connection is encrypted");
        } else if (!Environment.isLocal()) {
            findings.warn(
                    TLS,
                    "TLS is not required, so sign-in codes may travel unencrypted",
                    "Set it to true, or QUARKUS_MAILER_START_TLS to REQUIRED");
        }
    }

    private void sendTest(EmailAddress recipient, Findings findings) {
        Mail mail = Mail.withText(recipient.text(), "Keystead can send mail", "./keystead doctor sent this test.");
        if (findings.run(
                FROM,
                "Check that this login may send from that address",
                () -> connection().send(mail).await().indefinitely())) {
            findings.ok(FROM, "The server took a test mail to " + recipient.text());
        }
    }

    private boolean isOn(String name) {
        return config.getOptionalValue("quarkus.mailer." + name, Boolean.class).orElse(false);
    }

    private String setting(String name) {
        return config.getOptionalValue("quarkus.mailer." + name, String.class).orElse("");
    }
}
