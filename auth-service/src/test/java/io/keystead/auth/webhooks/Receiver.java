package io.keystead.auth.webhooks;

import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import io.keystead.auth.support.LoopbackServer;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;

/** An endpoint on loopback, whose answers a test chooses. */
final class Receiver extends LoopbackServer {
    final List<Post> posts = new CopyOnWriteArrayList<>();
    final AtomicInteger mostAtOnce = new AtomicInteger();
    volatile ToIntFunction<Post> status = post -> 204;
    volatile Map<String, String> replyHeaders = Map.of();
    volatile CountDownLatch gate = new CountDownLatch(0);

    private final AtomicInteger atOnce = new AtomicInteger();

    record Post(HttpHeaders headers, String body) {
        String id() {
            return header("webhook-id");
        }

        String header(String name) {
            return headers.firstValue(name).orElseThrow();
        }

        /** The word of the specification's own library. */
        boolean isSignedWith(String secret) {
            try {
                new com.standardwebhooks.Webhook(secret).verify(body, headers);
                return true;
            } catch (WebhookVerificationException e) {
                return false;
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        }
    }

    List<String> ids() {
        return posts.stream().map(Post::id).toList();
    }

    @Override
    protected void handle(HttpExchange exchange, String body) throws IOException {
        var post = new Post(HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true), body);
        int answer = status.applyAsInt(post);
        replyHeaders.forEach(exchange.getResponseHeaders()::add);
        mostAtOnce.accumulateAndGet(atOnce.incrementAndGet(), Math::max);
        posts.add(post);
        try {
            gate.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        atOnce.decrementAndGet();
        exchange.sendResponseHeaders(answer, -1);
    }
}
