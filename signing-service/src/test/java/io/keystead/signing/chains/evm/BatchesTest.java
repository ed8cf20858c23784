package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.calldata;
import static io.keystead.signing.support.Chain.calling;
import static io.keystead.signing.support.Chain.paying;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class BatchesTest extends ServiceTest {
    private final String other = Chain.newAddress();

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aHundredCallsLandInOneTransaction(String mode) {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 50);
        List<Map<String, Object>> calls = IntStream.range(0, 100)
                .mapToObj(i ->
                        i % 2 == 0 ? paying(payee, i) : calling(chain.token(), "transfer(address,uint256)", payee, 1))
                .toList();

        String hash = wallet.send(wallet.prepareCalls(mode, calls)).lands();

        assertThat(chain.wei(payee)).isEqualTo(2450);
        assertThat(chain.tokens(payee)).isEqualTo(50);
        assertThat(chain.transaction(hash).get("from").asText().equalsIgnoreCase(wallet.address()))
                .isEqualTo(mode.equals("native"));
    }

    @Test
    void onlyTheFirstOwnBatchCarriesTheAuthorizationAndWhatFollowsItKeepsItsPlace() {
        TestWallet wallet = richWallet();

        Payment first = wallet.send(wallet.prepareCalls("native", twoPayments()));
        Payment plain = wallet.pay("native", payee, 100);
        JsonNode delegating = chain.transaction(first.lands());
        JsonNode after = chain.transaction(plain.lands());
        JsonNode second = chain.transaction(
                wallet.send(wallet.prepareCalls("native", twoPayments())).lands());

        assertThat(delegating.at("/authorizationList/0/nonce").asText()).isEqualTo("0x1");
        assertThat(after.get("nonce").asText()).isEqualTo("0x2");
        assertThat(second.get("type").asText()).isEqualTo("0x2");
        assertThat(wallet.nonce()).isEqualTo(4);
        assertThat(List.of(chain.wei(payee), chain.wei(other))).containsExactly(102L, 4L);
    }

    @Test
    void aFeeBumpKeepsTheAuthorization() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.send(wallet.prepareCalls("native", twoPayments()));
        JsonNode first = chain.awaitPooled(wallet.address());

        Waiting.until(() -> {
            chain.baseFee(Chain.GWEI.multiply(BigInteger.valueOf(20)));
            assertThat(payment.state()).isEqualTo("executed");
        });

        JsonNode mined = chain.transaction(payment.lands());
        assertThat(mined.get("hash")).isNotEqualTo(first.get("hash"));
        assertThat(mined.get("authorizationList"))
                .isEqualTo(first.get("authorizationList"))
                .hasSize(1);
        assertThat(chain.wei(other)).isEqualTo(2);
    }

    @Test
    void cancellingABatchThatWouldDelegateLeavesNoNonceStuck() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment batch = wallet.send(wallet.prepareCalls("native", twoPayments()));
        chain.awaitPooled(wallet.address());

        wallet.user().call("CancelTransaction", Map.of("txnId", batch.id())).ok();
        Waiting.until(() -> assertThat(
                        chain.awaitPooled(wallet.address()).get("input").asText())
                .isEqualTo("0x"));
        chain.automine(true);
        chain.anvil().mine(1);
        wallet.pay("native", payee, 100).lands();

        batch.fails();
        assertThat(chain.wei(payee)).isEqualTo(100);
        assertThat(chain.code(wallet.address())).isEqualTo("0x");
    }

    @Test
    void aBatchThatMeetsAWalletWithoutCodeHasFailed() {
        TestWallet wallet = richWallet();
        wallet.pay("relayer", payee, 0).lands();
        chain.automine(false);
        Payment payment = wallet.send(wallet.prepareCalls("native", twoPayments()));
        chain.awaitPooled(wallet.address());

        chain.anvil().rpc("anvil_setCode", wallet.address(), "0x");
        chain.anvil().mine(1);

        assertThat(payment.fails().message()).contains("none of its calls ran");
        assertThat(chain.wei(other)).isZero();
    }

    @Test
    void onTheFirstAccountContractEveryOwnBatchCarriesItsAuthorization() {
        chain = around.deep();
        TestWallet wallet = richWallet();

        for (int round = 0; round < 2; round++) {
            Payment payment = wallet.send(wallet.prepareCalls("native", twoPayments()));
            payment.reaches("included");
            chain.anvil().mine(2);
            assertThat(chain.transaction(payment.lands()).get("authorizationList"))
                    .hasSize(1);
        }

        assertThat(chain.wei(other)).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aCallThatFailsIsNamedAndUndoesTheOthers(String mode) {
        TestWallet wallet = richWallet();
        wallet.pay("relayer", other, 0).lands();
        var calls = List.of(paying(payee, 5), calling(chain.token(), "transfer(address,uint256)", payee, 10));
        assertThat(wallet.prepareCalls(mode, calls)
                        .refused(400, 7306, "INSUFFICIENT_BALANCE")
                        .message())
                .contains("calls[1]");

        chain.mint(wallet.address(), 10);
        chain.automine(false);
        Payment payment = wallet.send(wallet.prepareCalls(mode, calls));
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());
        // PUSH1 0, PUSH1 0, REVERT.
        String code = chain.code(chain.token());
        chain.anvil().rpc("anvil_setCode", chain.token(), "0x60006000fd");
        chain.anvil().mine(1);
        Reply failure = payment.fails();
        chain.anvil().rpc("anvil_setCode", chain.token(), code);

        assertThat(failure.body().at("/details/txnHash").asText()).startsWith("0x");
        assertThat(chain.wei(payee)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aBatchMaySendEtherThatItsEarlierCallBringsIn(String mode) {
        TestWallet wallet = richWallet();
        String box = chain.anvil().deploy("DepositBox", "");
        BigInteger more = ETHER.shiftLeft(1);
        TestWallet donor = richWallet().funded(more.shiftLeft(1));
        donor.quote("native", box, more, calldata("credit(address)", wallet.address()))
                .executed()
                .lands();

        wallet.prepareCalls(mode, List.of(paying(payee, more), calling(box, "withdraw()")))
                .refused(400, 7306, "INSUFFICIENT_BALANCE");
        wallet.send(wallet.prepareCalls(mode, List.of(calling(box, "withdraw()"), paying(payee, more))))
                .lands();

        assertThat(chain.anvil().balance(payee)).isEqualTo(more);
    }

    @Test
    void badListsAreRefusedByName() {
        TestWallet wallet = richWallet();
        Map<String, Object> good = paying(payee, 1);

        wallet.prepareCalls("native", List.of()).blames("calls");
        wallet.prepareCalls("native", Collections.nCopies(101, good)).blames("calls");
        wallet.prepareCalls("native", Arrays.asList(good, null)).blames("calls[1]");
        wallet.prepareCalls("native", List.of(good, Map.of("value", "1"))).blames("calls[1].to");
        wallet.prepareCalls("native", List.of(Map.of("to", ""))).blames("calls[0].to");
        wallet.prepareCalls("native", List.of(good, good, paying(payee, "1.5"))).blames("calls[2].value");
        wallet.prepareCalls("native", List.of(good, Map.of("to", payee, "data", "0x1")))
                .blames("calls[1].data");
        wallet.prepareCalls("native", Collections.nCopies(2, Map.of("to", payee, "data", "00".repeat(61_440))))
                .blames("calls");
        Reply ownAccount = wallet.prepareCalls("native", List.of(good, Map.of("to", wallet.address(), "data", "0x01")));
        assertThat(ownAccount.body().at("/details/field").asText()).isEqualTo("calls[1]");
        assertThat(ownAccount.body().get("reason").asText()).isEqualTo("CALL_NOT_ALLOWED");
    }

    @Test
    void aCallOfABatchMayBeAMethodWithArguments() {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 7);
        var args = List.of(Map.of("type", "address", "value", payee), Map.of("type", "uint256", "value", "7"));
        String transfer = "transfer(address,uint256)";
        Map<String, Object> good = paying(other, 1);

        wallet.prepareCalls("native", List.of(good, Map.of("to", payee, "method", transfer, "args", args)))
                .blames("calls[1].to");
        wallet.prepareCalls("native", List.of(good, Map.of("to", chain.token(), "method", transfer)))
                .blames("calls[1].args");
        wallet.prepareCalls("native", List.of(good, Map.of("to", chain.token(), "args", args)))
                .blames("calls[1].args");
        wallet.prepareCalls("native", List.of(good, Map.of("to", chain.token(), "method", "f()", "data", "0x")))
                .blames("calls[1].data");
        wallet.send(wallet.prepareCalls(
                        "native", List.of(good, Map.of("to", chain.token(), "method", transfer, "args", args))))
                .lands();

        assertThat(List.of(chain.tokens(payee), chain.wei(other))).containsExactly(7L, 1L);
    }

    @Test
    void oneCallInAListIsThatCallAlone() {
        TestWallet wallet = richWallet();

        JsonNode mined = chain.transaction(wallet.send(wallet.prepareCalls("native", List.of(paying(payee, 3))))
                .lands());

        assertThat(mined.get("to").asText()).isEqualToIgnoringCase(payee);
        assertThat(chain.code(wallet.address())).isEqualTo("0x");
    }

    @Test
    void aNetworkWithoutADelegateSaysSo() {
        chain = around.plain();

        assertThat(richWallet()
                        .prepareCalls("native", twoPayments())
                        .blames("calls")
                        .message())
                .contains("no relayer.delegate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void oneUntrustedCallHoldsTheBatchAndGuardiansSeeEveryCall(String mode) {
        TestWallet wallet = wallet("guarded").funded(ETHER);
        around.trustlists().distrust(other);

        Payment held = wallet.send(wallet.prepareCalls(mode, twoPayments()));

        assertThat(held.state()).isEqualTo("held");
        String link = linkOf(held.id());
        assertThat(wallet.user()
                        .post("/internal/approvals/view", Json.text(Map.of("id", link)))
                        .ok()
                        .toString())
                .contains("To (call 1 of 2)", payee, "To (call 2 of 2)", other, "0.000000000000000002 ETH");
        Guardian.vote(wallet.user(), link, "APPROVE").ok();
        held.lands();
        assertThat(chain.wei(other)).isEqualTo(2);
    }

    @Test
    void aSessionIsHeldToItsMethodsAndToTheSumOfItsCalls() {
        TestWallet wallet = richWallet();
        TestWallet app = wallet.session("0xsession", payee, "10");

        assertThat(app.prepareCalls("relayer", twoPayments()).message()).contains("may not call");
        assertThat(app.prepareCalls("relayer", List.of(paying(payee, 6), paying(payee, 5)))
                        .message())
                .contains("past its limit");
        assertThat(app.call("PrepareEthereumTransaction", "data", "0x00").message())
                .contains("cannot deploy");
        app.send(app.prepareCalls("relayer", List.of(paying(payee, 6), paying(payee, 4))))
                .lands();
        assertThat(app.prepare("relayer", payee, 1, "0x").message()).contains("past its limit");
    }

    private List<Map<String, Object>> twoPayments() {
        return List.of(paying(payee, 1), paying(other, 2));
    }
}
