package io.keystead.testbed;

import com.icegreen.greenmail.store.FolderException;
import com.icegreen.greenmail.store.StoredMessage;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** A real SMTP server that accepts mail for any address and keeps it in memory. */
public final class LocalSmtp implements AutoCloseable {
    /** {@code text} or {@code html} is empty when the mail has no such part. */
    public record Mail(String subject, String text, String html) {}

    private final GreenMail server;
    private final int port;

    private LocalSmtp(int port) {
        QuietLogs.errorsOnly("com.icegreen");
        this.port = port;
        var setup = new ServerSetup(port, Loopback.HOST, ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(30_000);
        server = new GreenMail(setup);
        server.start();
    }

    public static LocalSmtp start() {
        return start(Loopback.freePort());
    }

    public static LocalSmtp start(int port) {
        return new LocalSmtp(port);
    }

    public int port() {
        return port;
    }

    /** Every address that has got mail, in lower case. */
    public List<String> addresses() {
        return server.getUserManager().listUser().stream()
                .map(user -> user.getEmail().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The mail for an address, in any letter case, newest first. */
    public synchronized List<Mail> inbox(String address) {
        GreenMailUser user =
                server.getUserManager().getUserByEmail(address.strip().toLowerCase(Locale.ROOT));
        if (user == null) {
            return List.of();
        }
        try {
            var mails = new ArrayList<Mail>();
            // GreenMail makes a user a moment before their inbox, and hands out the very list that it delivers to.
            var inbox = server.getManagers().getImapHostManager().getInbox(user);
            for (StoredMessage stored : inbox == null ? List.<StoredMessage>of() : List.copyOf(inbox.getMessages())) {
                MimeMessage mail = stored.getMimeMessage();
                mails.add(new Mail(
                        Objects.toString(mail.getSubject(), ""), part(mail, "text/plain"), part(mail, "text/html")));
            }
            Collections.reverse(mails);
            return mails;
        } catch (FolderException | MessagingException | IOException e) {
            throw new IllegalStateException("Could not read the mail for " + address, e);
        }
    }

    @Override
    public void close() {
        server.stop();
    }

    private static String part(Part part, String type) throws MessagingException, IOException {
        if (part.isMimeType(type)) {
            return part.getContent().toString();
        }
        if (part.getContent() instanceof Multipart parts) {
            for (int i = 0; i < parts.getCount(); i++) {
                String found = part(parts.getBodyPart(i), type);
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return "";
    }
}
