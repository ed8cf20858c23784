package io.keystead.auth.mail;

import io.keystead.testbed.Loopback;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import io.vertx.core.parsetools.RecordParser;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** An SMTP server that withholds one kind of reply until it is told to resume. */
final class SlowSmtp implements AutoCloseable {
    enum Step {
        GREETING,
        RECIPIENT,
        END_OF_DATA
    }

    /** The recipient of each mail that was received whole. */
    final List<String> received = new CopyOnWriteArrayList<>();

    final AtomicInteger hangUps = new AtomicInteger();

    private final Promise<Void> resumed = Promise.promise();
    private final Step slowStep;
    private final NetServer server;

    SlowSmtp(Vertx vertx, int port, Step slowStep) {
        this.slowStep = slowStep;
        this.server = join(vertx.createNetServer()
                .connectHandler(socket -> new Conversation(socket).begin())
                .listen(port, Loopback.HOST));
    }

    void resume() {
        resumed.tryComplete();
    }

    @Override
    public void close() {
        join(server.close());
    }

    private static <T> T join(Future<T> result) {
        return result.toCompletionStage().toCompletableFuture().join();
    }

    private final class Conversation {
        private final NetSocket socket;
        private String recipient = "";
        private boolean inData;

        Conversation(NetSocket socket) {
            this.socket = socket;
        }

        void begin() {
            socket.closeHandler(closed -> hangUps.incrementAndGet());
            socket.handler(RecordParser.newDelimited("\r\n", line -> read(line.toString())));
            reply(Step.GREETING, "220 ESMTP");
        }

        private void read(String line) {
            if (inData) {
                if (line.equals(".")) {
                    inData = false;
                    received.add(recipient);
                    reply(Step.END_OF_DATA, "250 OK");
                }
            } else if (line.startsWith("RCPT")) {
                recipient = line.replaceAll(".*<|>.*", "");
                reply(Step.RECIPIENT, "250 OK");
            } else {
                inData = line.equals("DATA");
                socket.write(inData ? "354 Go on\r\n" : "250 OK\r\n");
            }
        }

        private void reply(Step step, String line) {
            (step == slowStep ? resumed.future() : Future.succeededFuture())
                    .onComplete(ready -> socket.write(line + "\r\n"));
        }
    }
}
