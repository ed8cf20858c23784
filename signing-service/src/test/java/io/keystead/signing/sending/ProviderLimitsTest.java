package io.keystead.signing.sending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.testbed.ProviderLimits;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Sending behind a provider's limits. The rate limit comes last, since a paced client sends only small batches. */
@QuarkusTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProviderLimitsTest extends ServiceTest {
    private ProviderLimits provider;

    @BeforeEach
    void useTheHostedChain() {
        chain = around.hosted();
        chain.reset();
        provider = chain.proxy().provider();
    }

    @Test
    @Order(1)
    void fortyPaymentsArriveThroughBatchesOfTen() {
        List<Payment> payments = quotes("native", 40);
        provider.batchCap(10).latency(Duration.ofMillis(100));

        assertAllArrive(payments);
        assertThat(provider.refusedBatches()).isPositive();
    }

    @Test
    @Order(2)
    void sixtyFourPaymentsArriveAtTwentyFiveCallsASecond() {
        List<Payment> payments = Stream.concat(quotes("native", 48).stream(), quotes("relayer", 16).stream())
                .toList();
        provider.callsPerSecond(25);

        assertAllArrive(payments);
        assertThat(provider.rateLimitedRequests()).isPositive();
        assertThat(User.get("/q/metrics"))
                .containsPattern("keystead_node_rate_limited_total\\{network=\"chain-31345\"} [1-9]")
                .contains("keystead_node_calls_total{method=\"eth_sendRawTransaction\",network=\"chain-31345\"}");
    }

    private List<Payment> quotes(String mode, int count) {
        TestWallet wallet = richWallet();
        return IntStream.range(0, count)
                .mapToObj(i -> wallet.quote(mode, payee, 1))
                .toList();
    }

    private void assertAllArrive(List<Payment> payments) {
        inParallel(payments.size(), i -> payments.get(i).executed());
        await().atMost(Duration.ofMinutes(2)).until(() -> chain.wei(payee) >= payments.size());
        payments.forEach(Payment::lands);
        assertThat(chain.wei(payee)).isEqualTo(payments.size());
    }
}
