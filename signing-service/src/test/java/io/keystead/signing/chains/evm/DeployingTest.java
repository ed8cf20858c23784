package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.calldata;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.CompiledContract;
import io.keystead.evm.transactions.Deployment;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DeployingTest extends ServiceTest {
    private static final CompiledContract CONTRACT = CompiledContract.load("Endowed");
    private static final String INIT_CODE = CONTRACT.creationCode().toString();

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void theWalletDeploysAndPaysInEitherMode(String mode) {
        TestWallet wallet = richWallet();
        wallet.pay("native", payee, 1).lands();

        Payment payment =
                wallet.send(wallet.call("PrepareEthereumTransaction", "data", INIT_CODE, "value", "7", "mode", mode));

        String address = chain.anvil()
                .rpc("eth_getTransactionReceipt", payment.lands())
                .get("contractAddress")
                .asText();
        assertThat(payment.quote().get("sponsored").asBoolean()).isFalse();
        assertThat(chain.code(address)).isEqualTo(CONTRACT.runtimeCode().toString());
        assertThat(chain.wei(address)).isEqualTo(7);
        assertThat(payment.status().ok().path("contractAddress").asText())
                .isEqualTo(Address.parse(address).toString());
        assertThat(wallet.pay("native", payee, 1).reaches("executed").has("contractAddress"))
                .isFalse();
    }

    @Test
    void aFeeBumpStillDeploys() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.send(wallet.call("PrepareEthereumTransaction", "data", INIT_CODE, "value", "7"));
        JsonNode first = chain.awaitPooled(wallet.address());

        Waiting.until(() -> {
            chain.baseFee(Chain.GWEI.multiply(BigInteger.valueOf(20)));
            assertThat(payment.state()).isEqualTo("executed");
        });

        JsonNode mined = chain.transaction(payment.lands());
        assertThat(mined.get("hash")).isNotEqualTo(first.get("hash"));
        assertThat(mined.hasNonNull("to")).isFalse();
    }

    @Test
    void aForgottenOrBlankRecipientBurnsNothing() {
        TestWallet wallet = richWallet();

        wallet.call("PrepareEthereumTransaction", "value", "5").blames("to");
        wallet.call("PrepareEthereumTransaction", "value", "5", "data", "0x").blames("to");
        for (String blank : List.of("", " ", "0x")) {
            wallet.prepare("native", blank, 5, INIT_CODE).blames("to");
        }
        assertThat(wallet.call("PrepareEthereumTransaction", "value", "5", "data", "0x00")
                        .refused(400, 7306, "SIMULATION_FAILED")
                        .message())
                .contains("no `to`", "would be lost");
        assertThat(wallet.call("PrepareEthereumTransaction", "data", calldata("transfer(address,uint256)", payee, 1))
                        .refused(400, 7306, "SIMULATION_FAILED")
                        .message())
                .contains("no `to`");
        // PUSH3 100000, PUSH1 0, RETURN: more code than any fork allows.
        wallet.call("PrepareEthereumTransaction", "data", "0x620186a06000f3").refused(400, 7306, "SIMULATION_FAILED");
    }

    @Test
    void guardiansSeeTheCodeOfAHeldDeployment() {
        TestWallet wallet = wallet("guarded").funded(ETHER);
        String marked = INIT_CODE + payee.substring(2).toLowerCase(Locale.ROOT);
        around.trustlists().distrust(payee);

        Payment held = wallet.send(wallet.call("PrepareEthereumTransaction", "data", marked, "value", "7"));

        String link = linkOf(held.id());
        assertThat(wallet.user()
                        .post("/internal/approvals/view", Json.text(Map.of("id", link)))
                        .ok()
                        .toString())
                .contains(marked, "0.000000000000000007 ETH");
        Guardian.vote(wallet.user(), link, "APPROVE").ok();
        held.lands();
    }

    /** The first release reads both as a call, and fails if it finds no {@code to}. */
    @Test
    void whatTheFirstReleaseCannotSendIsNotStoredAsACall() {
        var deployment = new Deployment(BigInteger.ONE, CONTRACT.creationCode());
        var call = new Call(Address.parse(payee), BigInteger.ONE, Bytes.EMPTY);

        for (EvmPayload payload : List.of(
                new EvmPayload(List.of(), deployment, 0),
                EvmPayload.calling(List.of(call, call)),
                new EvmPayload(List.of(call), null, 50_000))) {
            assertThat(EvmPayload.parse(payload.stored())).isEqualTo(payload);
            assertThatThrownBy(() -> Json.readTrusted(payload.stored(), Call.class))
                    .hasMessageContaining("to is missing");
        }
        assertThat(EvmPayload.calling(List.of(call)).stored()).isEqualTo(Json.text(call));
        assertThat(Json.text(UnpricedTransaction.deploying(deployment, 1, BigInteger.ZERO)))
                .doesNotContain("\"call\"", "\"to\"");
    }
}
