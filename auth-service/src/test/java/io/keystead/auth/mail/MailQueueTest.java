package io.keystead.auth.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.auth.mail.MailSender.Outcome;
import io.keystead.auth.mail.SlowSmtp.Step;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.framework.SmtpConnection;
import io.keystead.platform.mail.EmailAddress;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.SentMail;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class MailQueueTest extends ServiceFixture {
    @Inject
    Vertx vertx;

    @Inject
    TlsConfigurationRegistry tls;

    @Inject
    Event<SentMail> sent;

    @Inject
    MailSender sender;

    @Inject
    MeterRegistry metrics;

    @Test
    void mailsThatWaitedTooLongAreNeverSentAndTheNextOneDoesNotWaitForThem() {
        MailQueue queue = queue(new MailQueue.Limits(1, Duration.ofMillis(200), PATIENCE));

        withSlowServer(Step.END_OF_DATA, server -> {
            CompletableFuture<Outcome> first = send(queue, "first@example.test");
            assertThat(sendMany(queue, 100))
                    .allSatisfy(
                            late -> assertThat(late).succeedsWithin(PATIENCE).isEqualTo(Outcome.NOT_SENT));

            server.resume();

            assertThat(first).succeedsWithin(PATIENCE).isEqualTo(Outcome.ACCEPTED);
            assertThat(send(queue, address)).succeedsWithin(PATIENCE).isEqualTo(Outcome.ACCEPTED);
            assertThat(server.received).containsExactly("first@example.test", address);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"GREETING", "RECIPIENT"})
    void aServerThatWentSilentOnEveryConnectionGetsNoneOfThoseMailsAndDoesNotStopLaterOnes(Step silentAt) {
        MailQueue queue = queue(new MailQueue.Limits(3, PATIENCE, Duration.ofSeconds(3)));

        withSlowServer(silentAt, server -> {
            assertThat(sendMany(queue, 3))
                    .allSatisfy(stuck -> assertThat(stuck)
                            .failsWithin(PATIENCE)
                            .withThrowableThat()
                            .withCauseInstanceOf(TimeoutException.class));
            await().atMost(PATIENCE).until(() -> server.hangUps.get() == 3);

            server.resume();

            assertThat(send(queue, address)).succeedsWithin(PATIENCE).isEqualTo(Outcome.ACCEPTED);
            assertThat(server.received).containsExactly(address);
        });
    }

    @Test
    void aCodeIsNeitherSentNorChargedIfItsClientLeftWhileItWaited() {
        withSlowServer(Step.END_OF_DATA, server -> {
            int connections = SmtpConnection.maxConnections();
            List<CompletableFuture<Outcome>> ahead = Stream.generate(Device::newAddress)
                    .limit(connections)
                    .map(to -> sender.send(EmailAddress.parse(to).orElseThrow(), new MailMessage("Hello", List.of()))
                            .subscribeAsCompletionStage())
                    .toList();
            await().atMost(PATIENCE).until(() -> server.received.size() == connections);

            askForACodeAndLeave();
            server.resume();

            await().atMost(PATIENCE).until(this::codesCharged, List.of("0")::equals);
            assertThat(ahead).allSatisfy(each -> assertThat(each).succeedsWithin(PATIENCE));
            assertThat(server.received).doesNotContain(address);
        });
    }

    private void askForACodeAndLeave() {
        var body = Map.of("identityType", "email", "authMode", "otp", "handle", address);
        CompletableFuture<?> request = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .sendAsync(device().signed("CommitVerifier", body).build(), HttpResponse.BodyHandlers.discarding());
        await().atMost(PATIENCE).until(this::codesCharged, List.of("1")::equals);
        long before = disconnects();
        request.cancel(true);
        await().atMost(PATIENCE).until(() -> disconnects() > before);
    }

    private long disconnects() {
        return metrics.find("http.server.requests").tag("status", "RESET").timers().stream()
                .mapToLong(Timer::count)
                .sum();
    }

    private List<String> codesCharged() {
        return sql("select used from email_budgets where address = ?", address);
    }

    private void withSlowServer(Step slowStep, Consumer<SlowSmtp> test) {
        mail.whileDown(() -> {
            try (var server = new SlowSmtp(vertx, mail.port(), slowStep)) {
                test.accept(server);
            }
        });
    }

    private MailQueue queue(MailQueue.Limits limits) {
        return new MailQueue(vertx, () -> new SmtpConnection(vertx, tls, sent), limits);
    }

    private static List<CompletableFuture<Outcome>> sendMany(MailQueue queue, int count) {
        return Stream.generate(() -> send(queue, Device.newAddress()))
                .limit(count)
                .toList();
    }

    private static CompletableFuture<Outcome> send(MailQueue queue, String to) {
        return queue.send(Mail.withText(to, "Hello", "Hello"), () -> true).subscribeAsCompletionStage();
    }
}
