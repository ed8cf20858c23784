package io.keystead.auth.mail;

import io.keystead.platform.config.Settings;
import io.keystead.platform.framework.Proxies;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.SentMail;
import io.quarkus.mailer.runtime.MailerSupport;
import io.quarkus.mailer.runtime.Mailers;
import io.quarkus.mailer.runtime.MailersRuntimeConfig;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailConfig;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Quarkus's mailer, with all of its settings, and one that it lacks: a connection on which the server says nothing is
 * closed. It would otherwise keep its place in the pool, and ten of them would stop all mail.
 */
@Singleton
class IdleClosingMailer {
    private final Mailers mailers;

    /** A server gets twice as long as a caller waits, as it may still deliver the letter. */
    @Inject
    IdleClosingMailer(
            Vertx vertx,
            MailersRuntimeConfig config,
            TlsConfigurationRegistry tls,
            Event<SentMail> sent,
            Settings settings) {
        this(vertx, config, tls, sent, settings.outbound().timeout().multipliedBy(2));
    }

    IdleClosingMailer(
            Vertx vertx,
            MailersRuntimeConfig config,
            TlsConfigurationRegistry tls,
            Event<SentMail> sent,
            Duration silence) {
        // The mail client's options are within reach only on their way to createNetClient.
        Vertx impatient = Proxies.around(Vertx.class, vertx, (arguments, call) -> {
            if (!arguments.isEmpty() && arguments.get(0) instanceof MailConfig options) {
                options.setIdleTimeout(Math.toIntExact(silence.toMillis())).setIdleTimeoutUnit(TimeUnit.MILLISECONDS);
            }
            return call.get();
        });
        mailers = new Mailers(
                impatient,
                io.vertx.mutiny.core.Vertx.newInstance(vertx),
                config,
                LaunchMode.current(),
                new MailerSupport(true, Set.of()),
                tls,
                sent);
    }

    Uni<Void> send(Mail mail) {
        return mailers.reactiveMailerFromName(Mailers.DEFAULT_MAILER_NAME).send(mail);
    }

    @PreDestroy
    void close() {
        mailers.stop();
    }
}
