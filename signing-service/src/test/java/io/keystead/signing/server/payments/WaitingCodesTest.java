package io.keystead.signing.server.payments;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WaitingCodesTest extends ServiceTest {
    @Test
    void aPaymentAtTheCapSaysSoAndTheOneBehindItBlamesThatOne() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment first = wallet.pay("native", payee, 1);
        first.reaches("sent");
        Payment second = wallet.pay("native", payee, 1);
        second.reaches("sent");

        chain.baseFee(Chain.GWEI.multiply(BigInteger.valueOf(90)));

        awaitCode(wallet, first, "fee_cap");
        awaitCode(wallet, second, "earlier_transactions");
        chain.baseFee(Chain.GWEI);
        chain.automine(true);
        second.lands();
    }

    private static void awaitCode(TestWallet wallet, Payment payment, String code) {
        ServerKey support = ServerKey.of(wallet.user().caller().projectId()).with(ServerScope.USERS_READ);
        Waiting.until(() -> assertThat(support.get("/v1/transactions/" + payment.id())
                        .ok()
                        .path("waiting_code")
                        .asText())
                .isEqualTo(code));
    }
}
