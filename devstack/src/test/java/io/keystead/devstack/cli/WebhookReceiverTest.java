package io.keystead.devstack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.standardwebhooks.Webhook;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class WebhookReceiverTest {
    private static final String SECRET = "whsec_" + "A".repeat(32);
    private static final String EVENT = "{\"id\":\"1\"}";

    @Test
    void keepsOnlyAnEventThatItsSecretSigned() throws Exception {
        try (var receiver = new WebhookReceiver()) {
            receiver.acceptEventsSignedWith(SECRET);

            assertThat(send(receiver, "whsec_" + "B".repeat(32), EVENT)).isEqualTo(401);
            assertThat(send(receiver, SECRET, "{\"id\":\"2\"}")).isEqualTo(401);
            assertThat(receiver.events()).isEmpty();

            assertThat(send(receiver, SECRET, EVENT)).isEqualTo(204);
            assertThat(receiver.events()).singleElement().hasToString(EVENT);
        }
    }

    /** The signature is always over {@link #EVENT}, whatever the body. */
    private static int send(WebhookReceiver receiver, String secret, String body) throws Exception {
        long now = Instant.now().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(URI.create(receiver.url()))
                .header("webhook-id", "1")
                .header("webhook-timestamp", Long.toString(now))
                .header("webhook-signature", new Webhook(secret).sign("1", now, EVENT))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
