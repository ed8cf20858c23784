package io.keystead.auth.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.background.Contexts;
import io.keystead.testbed.Loopback;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.SentMail;
import io.quarkus.mailer.runtime.Mailers;
import io.quarkus.mailer.runtime.MailersRuntimeConfig;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetServer;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdleClosingMailerTest extends ServiceFixture {
    @Inject
    Vertx vertx;

    @Inject
    MailersRuntimeConfig config;

    @Inject
    TlsConfigurationRegistry tls;

    @Inject
    Event<SentMail> sent;

    @Test
    void aServerThatWentSilentOnEveryConnectionDoesNotStopLaterMail() {
        var mailer = new IdleClosingMailer(vertx, config, tls, sent, Duration.ofSeconds(3));
        Executor loop = Contexts.oneLoop(vertx);
        Function<String, CompletableFuture<Void>> send = to -> Uni.createFrom()
                .deferred(() -> mailer.send(Mail.withText(to, "Hello", "Hello")))
                .runSubscriptionOn(loop)
                .subscribeAsCompletionStage();
        int places = config.mailers().get(Mailers.DEFAULT_MAILER_NAME).maxPoolSize();

        mail.whileDown(() -> {
            var hungUp = new AtomicInteger();
            NetServer silent = vertx.createNetServer()
                    .connectHandler(socket -> socket.closeHandler(closed -> hungUp.incrementAndGet()));
            assertThat(silent.listen(mail.port(), Loopback.HOST).toCompletionStage())
                    .succeedsWithin(PATIENCE);
            try {
                List<CompletableFuture<Void>> stuck = Stream.generate(Device::newAddress)
                        .limit(places)
                        .map(send)
                        .toList();
                await().atMost(PATIENCE).until(() -> hungUp.get() == stuck.size());
            } finally {
                assertThat(silent.close().toCompletionStage()).succeedsWithin(PATIENCE);
            }
        });

        String to = Device.newAddress();
        assertThat(send.apply(to)).succeedsWithin(PATIENCE);
        assertThat(mail.inbox(to)).hasSize(1);
        mailer.close();
    }
}
