package io.keystead.auth.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.testbed.LocalSmtp;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailBurstTest extends ServiceFixture {
    @Inject
    MailSender sender;

    @Inject
    Vertx vertx;

    @Test
    void mailsSentAtOnceFromEveryEventLoopEachReachTheirOwnAddress() {
        List<String> addresses = Stream.generate(Device::newAddress).limit(100).toList();
        List<MailSender.Outcome> outcomes = Uni.join()
                .all(addresses.stream().map(this::sendFromItsOwnContext).toList())
                .andFailFast()
                .await()
                .atMost(PATIENCE);

        assertThat(outcomes).containsOnly(MailSender.Outcome.ACCEPTED);
        for (String to : addresses) {
            assertThat(mail.inbox(to)).extracting(LocalSmtp.Mail::subject).containsExactly("For " + to);
        }
    }

    private Uni<MailSender.Outcome> sendFromItsOwnContext(String to) {
        MailMessage message = new MailMessage("For " + to, List.of(new MailMessage.Paragraph("Hello")));
        return Contexts.isolated(vertx, () -> {
            var caller = Vertx.currentContext();
            return sender.send(EmailAddress.parse(to).orElseThrow(), message)
                    .invoke(() -> assertThat(Vertx.currentContext()).isSameAs(caller));
        });
    }
}
