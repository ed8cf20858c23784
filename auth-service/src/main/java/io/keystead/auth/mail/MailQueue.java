package io.keystead.auth.mail;

import io.keystead.auth.mail.MailSender.Outcome;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.framework.SmtpConnection;
import io.quarkus.mailer.Mail;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Shares a few SMTP connections among mails, first come first served. A mail that is given up on is not sent later: it
 * leaves the queue, or its connection is closed. All state is used on one event loop.
 */
final class MailQueue {
    private static final Logger LOG = Logger.getLogger(MailQueue.class);

    private final Vertx vertx;
    private final Executor loop;
    private final Supplier<SmtpConnection> connector;
    private final Limits limits;

    /** Oldest first, each with the timer that ends its wait. */
    private final Map<Waiter, Long> waiting = new LinkedHashMap<>();

    private final Deque<SmtpConnection> idle = new ArrayDeque<>();
    private int sending;

    /**
     * The times are separate so that a mail that begins late is not cut off after the server has received it.
     *
     * @param queueTime how long a mail may wait for a connection
     * @param sendTime how long the server then has to accept it
     */
    record Limits(int connections, Duration queueTime, Duration sendTime) {}

    private record Waiter(Mail mail, BooleanSupplier isWanted, UniEmitter<? super Outcome> outcome) {}

    /** The first connection is made here, so that bad mailer settings stop the service as it starts. */
    MailQueue(Vertx vertx, Supplier<SmtpConnection> connector, Limits limits) {
        this.vertx = vertx;
        this.loop = Contexts.oneLoop(vertx);
        this.connector = connector;
        this.limits = limits;
        idle.push(connector.get());
    }

    /**
     * Fails with the mail client's error, or with a {@code TimeoutException} if the server is too slow.
     *
     * @param isWanted asked when the mail's turn comes
     */
    Uni<Outcome> send(Mail mail, BooleanSupplier isWanted) {
        return Contexts.resumeHere(Uni.createFrom()
                .emitter(outcome -> loop.execute(() -> enqueue(new Waiter(mail, isWanted, outcome)))));
    }

    private void enqueue(Waiter waiter) {
        waiting.put(waiter, vertx.setTimer(limits.queueTime().toMillis(), timer -> {
            waiting.remove(waiter);
            LOG.warn("A mail was dropped, since every connection to the SMTP server stayed busy");
            waiter.outcome().complete(Outcome.NOT_SENT);
        }));
        startNext();
    }

    private void startNext() {
        while (sending < limits.connections() && !waiting.isEmpty()) {
            Map.Entry<Waiter, Long> oldest = waiting.entrySet().iterator().next();
            Waiter waiter = oldest.getKey();
            vertx.cancelTimer(oldest.getValue());
            waiting.remove(waiter);
            if (waiter.isWanted().getAsBoolean()) {
                start(waiter);
            } else {
                waiter.outcome().complete(Outcome.ABANDONED);
            }
        }
    }

    private void start(Waiter waiter) {
        sending++;
        (idle.isEmpty() ? Contexts.offload(connector) : Uni.createFrom().item(idle.pop()))
                .chain(connection -> sendOn(connection, waiter.mail()))
                .eventually(() -> {
                    sending--;
                    loop.execute(this::startNext);
                })
                .subscribe()
                .with(accepted -> waiter.outcome().complete(Outcome.ACCEPTED), waiter.outcome()::fail);
    }

    private Uni<Void> sendOn(SmtpConnection connection, Mail mail) {
        return Uni.createFrom()
                .deferred(() -> connection.send(mail))
                .ifNoItem()
                .after(limits.sendTime())
                .fail()
                .plug(Contexts::resumeHere)
                .invoke(() -> idle.push(connection))
                .onFailure()
                .invoke(connection::close);
    }
}
