package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.paying;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DelegatingTest extends ServiceTest {
    @Test
    void onAChainWithoutEip7702TheWalletSendsForItself() {
        chain = around.forks().cancun();
        TestWallet wallet = richWallet();

        Payment payment = wallet.pay("relayer", payee, 3);

        assertThat(payment.quote().get("sponsored").asBoolean()).isFalse();
        assertThat(chain.transaction(payment.lands()).get("from").asText()).isEqualToIgnoringCase(wallet.address());
        assertThat(wallet.prepareCalls("relayer", List.of(paying(payee, 1), paying(payee, 2)))
                        .blames("calls")
                        .message())
                .contains("EIP-7702");
    }

    @Test
    void aWalletThatIsNeverDelegatedPaysItsOwnGasAndKeepsTakingDepositsOf21000Gas() {
        User user = User.of("sponsored");
        JsonNode view = user.call("CreateWallet", Map.of("type", "ethereum", "neverDelegate", true))
                .ok()
                .get("wallet");
        var wallet = new TestWallet(
                        user,
                        chain,
                        view.get("id").asText(),
                        view.get("address").asText())
                .funded(ETHER);
        TestWallet ordinary = user.newWallet(chain);

        Payment payment = wallet.pay("relayer", payee, 3);
        payment.lands();
        ordinary.pay("relayer", payee, 0).lands();

        assertThat(payment.quote().get("sponsored").asBoolean()).isFalse();
        assertThat(takesFixedGasDeposit(wallet)).isTrue();
        assertThat(takesFixedGasDeposit(ordinary)).isFalse();
        assertThat(wallet.prepareCalls("native", List.of(paying(payee, 1), paying(payee, 2)))
                        .blames("calls")
                        .message())
                .contains("never delegated");
        assertThat(user.call("ListWallets", Map.of()).ok().get("wallets"))
                .extracting(each -> each.path("neverDelegate").asText("absent"))
                .containsExactly("true", "absent");
        user.call("CreateWallet", Map.of("type", "starknet", "neverDelegate", true))
                .blames("neverDelegate");
    }

    @Test
    void aReleaseThatDoesNotKnowOfSuchWalletsCannotStoreARelayedQuoteForOne() {
        TestWallet wallet = richWallet();
        Payment relayed = wallet.quote("relayer", payee, 1);
        sql("update wallet set never_delegate = true where id = ?", wallet.id());

        assertThatThrownBy(() -> sql("insert into txn select * from txn where id = ?", relayed.id()))
                .hasMessageContaining("is never delegated");
        sql("update wallet set never_delegate = null where id = ?", wallet.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aWalletOnTheFirstContractMovesToTheNetworksDelegateWhenItNextNeedsIt(String mode) {
        TestWallet wallet = richWallet();
        String first = chain.anvil().deploy("KeysteadAccount", "");
        chain.anvil().rpc("anvil_setCode", wallet.address(), "0xef0100" + first.substring(2));

        wallet.send(wallet.prepareCalls(mode, List.of(paying(payee, 1), paying(payee, 2))))
                .lands();

        assertThat(chain.wei(payee)).isEqualTo(3);
        assertThat(chain.code(wallet.address()))
                .isEqualTo("0xef0100" + chain.delegate().substring(2));
    }

    private boolean takesFixedGasDeposit(TestWallet wallet) {
        BigInteger before = wallet.balance();
        String hash = chain.anvil()
                .rpc(
                        "eth_sendTransaction",
                        Map.of(
                                "from",
                                chain.anvil().fundedAccount(),
                                "to",
                                wallet.address(),
                                "value",
                                "0x1",
                                "gas",
                                "0x5208"))
                .asText();
        Waiting.until(() -> assertThat(
                        chain.anvil().rpc("eth_getTransactionReceipt", hash).isObject())
                .isTrue());
        return wallet.balance().compareTo(before) > 0;
    }
}
