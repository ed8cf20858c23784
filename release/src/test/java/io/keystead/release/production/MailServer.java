package io.keystead.release.production;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.keystead.testbed.Loopback;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.UUID;

/** A real SMTP server that speaks only TLS, and has one account. */
final class MailServer implements AutoCloseable {
    final int port = Loopback.freePort();
    final String user = "keystead";
    final String password = UUID.randomUUID().toString();
    /** Stands for the image's public authorities. It vouches for neither Postgres nor Kafka. */
    final Path trustStore;

    private final GreenMail server;

    MailServer(Path folder) throws GeneralSecurityException, IOException {
        trustStore = new Authority("SMTP").writeStore(folder.resolve("smtp.p12"));
        System.setProperty("greenmail.tls.keystore.file", trustStore.toString());
        System.setProperty("greenmail.tls.keystore.password", Authority.STORE_PASSWORD);
        var setup = new ServerSetup(port, Loopback.HOST, ServerSetup.PROTOCOL_SMTPS);
        setup.setServerStartupTimeout(30_000);
        server = new GreenMail(setup);
        server.start();
        server.setUser("wallet@example.com", user, password);
    }

    int received() {
        return server.getReceivedMessages().length;
    }

    String firstCode() throws MessagingException {
        await().until(() -> server.getReceivedMessages().length > 0);
        return server.getReceivedMessages()[0].getSubject().substring(0, 6);
    }

    @Override
    public void close() {
        server.stop();
    }
}
