package io.keystead.bench.deposits;

import static org.assertj.core.api.Assertions.assertThat;

import com.standardwebhooks.Webhook;
import io.keystead.testbed.Loopback;
import java.math.BigInteger;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WebhookConsumerTest {
    private static final String SECRET = "whsec_" + "a".repeat(32);
    private static final String EVENT = """
            {"type": "io.keystead.deposit.confirmed", "data": {"depositId": "d", "sequence": 1, "status": "confirmed",
             "walletId": "w", "externalId": "c", "verified": true, "amount": "7", "txnHash": "0x1", "blockHash": "0x2"}}""";

    private final int port = Loopback.freePort();

    @Test
    void onlyAnEventWithTheRightSignatureIsCredited() throws Exception {
        try (var consumer = new WebhookConsumer(port, SECRET)) {
            assertThat(deliver("whsec_" + "b".repeat(32))).isEqualTo(400);
            assertThat(consumer.ledger.size()).isZero();
            assertThat(consumer.problems()).hasSize(1);

            assertThat(deliver(SECRET)).isEqualTo(204);
            assertThat(consumer.ledger.snapshot().balances())
                    .isEqualTo(Map.of(new Holding("c", Holding.ETHER), BigInteger.valueOf(7)));
        }
    }

    private int deliver(String secret) throws Exception {
        long now = Instant.now().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(URI.create(Loopback.httpUrl(port)))
                .header("webhook-id", "event")
                .header("webhook-timestamp", Long.toString(now))
                .header("webhook-signature", new Webhook(secret).sign("event", now, EVENT))
                .POST(HttpRequest.BodyPublishers.ofString(EVENT))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
