package io.keystead.auth.support;

import static org.awaitility.Awaitility.await;

import io.keystead.testbed.LocalSmtp;
import java.time.Duration;
import java.util.List;

/** A real SMTP server that a test can take away and bring back. */
public final class MailServer implements AutoCloseable {
    private volatile LocalSmtp smtp = LocalSmtp.start();

    public int port() {
        return smtp.port();
    }

    public List<LocalSmtp.Mail> inbox(String address) {
        return smtp.inbox(address);
    }

    public String latestCode(String address) {
        await().atMost(Duration.ofSeconds(30))
                .pollDelay(Duration.ZERO)
                .until(() -> !inbox(address).isEmpty());
        return inbox(address).get(0).subject().substring(0, 6);
    }

    public void whileDown(Runnable test) {
        smtp.close();
        try {
            test.run();
        } finally {
            smtp = LocalSmtp.start(smtp.port());
        }
    }

    @Override
    public void close() {
        smtp.close();
    }
}
