package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.paying;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.support.Chain;
import io.keystead.signing.support.OutsideKey;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportedAccountsTest extends ServiceTest {

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aTransactionThatTheOldSystemLeftInThePoolGoesFirst(String mode) {
        // This chain gives the pool's transactions minutes to be mined, where the quick one gives them a second.
        chain = around.deep();
        TestWallet wallet = usedAccount();
        String earlierPayee = Chain.newAddress();
        chain.automine(false);
        chain.anvil().rpc("anvil_impersonateAccount", wallet.address());
        chain.anvil().rpc("eth_sendTransaction", Map.of("from", wallet.address(), "to", earlierPayee, "value", "0x5"));

        Payment payment = wallet.pay(mode, payee, 3);

        if (mode.equals("native")) {
            Waiting.until(() -> assertThat(chain.pooled(wallet.address())).hasSize(2));
        } else {
            Waiting.until(() -> assertThat(payment.status().ok().toString()).containsIgnoringCase("earlier"));
            assertThat(chain.pooled()).hasSize(1);
        }
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(payment.state()).isEqualTo("executed");
        });
        assertThat(List.of(chain.wei(earlierPayee), chain.wei(payee), wallet.nonce()))
                .containsExactly(5L, 3L, 43L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void anotherContractsDelegationStaysUntilKeysteadsIsNeeded(String mode) {
        TestWallet wallet = delegatedElsewhere();

        wallet.pay("native", payee, 1).lands();
        assertThat(chain.code(wallet.address())).isEqualToIgnoringCase(designator(chain.token()));
        wallet.send(wallet.prepareCalls(mode, List.of(paying(payee, 2), paying(payee, 4))))
                .lands();

        assertThat(chain.code(wallet.address())).isEqualToIgnoringCase(designator(chain.delegate()));
        assertThat(chain.wei(payee)).isEqualTo(7);
    }

    @Test
    void aGapIsFilledThoughTheOtherContractRefusesAnEmptyCall() {
        TestWallet wallet = delegatedElsewhere();
        wallet.pay("native", payee, 1).lands();
        sql("update lane set next_nonce = 43 where sender = ?", wallet.address());

        wallet.pay("native", payee, 1).lands();

        assertThat(wallet.nonce()).isEqualTo(44);
    }

    private TestWallet usedAccount() {
        OutsideKey key = OutsideKey.random();
        chain.anvil().rpc("anvil_setNonce", key.address(), "0x29");
        return key.importFor(User.of("sponsored"), chain).funded(ETHER);
    }

    /** The token has no receive function. */
    private TestWallet delegatedElsewhere() {
        TestWallet wallet = usedAccount();
        chain.anvil().rpc("anvil_setCode", wallet.address(), designator(chain.token()));
        return wallet;
    }

    private static String designator(String contract) {
        return "0xef0100" + contract.substring(2);
    }
}
