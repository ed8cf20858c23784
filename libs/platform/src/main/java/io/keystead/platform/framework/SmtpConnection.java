package io.keystead.platform.framework;

import static java.util.Objects.requireNonNull;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.SentMail;
import io.quarkus.mailer.runtime.MailerSupport;
import io.quarkus.mailer.runtime.Mailers;
import io.quarkus.mailer.runtime.MailersRuntimeConfig;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.ext.mail.MailMessage;
import jakarta.enterprise.event.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Sends one mail at a time, with all the {@code quarkus.mailer} settings, and can be closed in the middle of one.
 * Quarkus's shared mailer cannot cancel a mail, and waits for ever on a silent server. It connects on first use.
 * auth-service's {@code MailQueueTest} covers this class.
 */
public final class SmtpConnection {
    private final List<NetClient> sockets = new ArrayList<>();
    private final Mailers mailers;

    /** May read key files, so it must not run on an event loop. */
    public SmtpConnection(Vertx vertx, TlsConfigurationRegistry tls, Event<SentMail> sent) {
        // The mail client hides its NetClient, which can only be caught as Vert.x creates it.
        Vertx watched = Proxies.around(Vertx.class, vertx, (arguments, call) -> {
            Object result = call.get();
            if (result instanceof NetClient client) {
                sockets.add(client);
            }
            return result;
        });
        mailers = new Mailers(
                watched,
                io.vertx.mutiny.core.Vertx.newInstance(vertx),
                config(),
                LaunchMode.current(),
                new MailerSupport(true, Set.of()),
                tls,
                sent);
    }

    /** The setting {@code quarkus.mailer.max-pool-size}. */
    public static int maxConnections() {
        return requireNonNull(config().mailers().get(Mailers.DEFAULT_MAILER_NAME))
                .maxPoolSize();
    }

    public Uni<Void> send(Mail mail) {
        return mailers.reactiveMailerFromName(Mailers.DEFAULT_MAILER_NAME).send(mail);
    }

    /**
     * Connects, starts TLS and logs in as for a mail, and sends none. The mail client has no such call, but it encodes a
     * message only once it has logged in, so it is given one that cannot be encoded.
     */
    public Uni<Void> logIn() {
        var unsendable = new MailMessage() {
            @Override
            public MultiMap getHeaders() {
                throw new LoggedIn();
            }
        };
        unsendable.setFrom("nobody@unset.invalid").setTo("nobody@unset.invalid");
        return mailers.reactiveMailClientFromName(Mailers.DEFAULT_MAILER_NAME)
                .sendMail(unsendable)
                .replaceWithVoid()
                .onFailure(LoggedIn.class)
                .recoverWithNull();
    }

    private static final class LoggedIn extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Hangs up at once. A server discards a mail whose last line it has not received. */
    public void close() {
        mailers.stop();
        sockets.forEach(NetClient::close);
    }

    private static MailersRuntimeConfig config() {
        return ConfigProvider.getConfig().unwrap(SmallRyeConfig.class).getConfigMapping(MailersRuntimeConfig.class);
    }
}
