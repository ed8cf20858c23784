package io.keystead.signing.previews;

import static io.keystead.signing.support.Chain.calldata;
import static io.keystead.signing.support.Chain.calling;
import static io.keystead.signing.support.Chain.paying;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.OtherForks;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.testbed.Fault;
import io.keystead.testbed.NodeRpc;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TransactionPreviewTest extends ServiceTest {
    private static final String ZERO = Address.ZERO.toString();
    private static final String TRANSFER = "transfer(address,uint256)";
    private static final String APPROVE = "approve(address,uint256)";

    @ParameterizedTest
    @ValueSource(strings = {"anvil", "geth"})
    void aSimulationFindsWhatTheCallsDoNotSay(String program) {
        boolean onGeth = program.equals("geth");
        NodeRpc node = onGeth ? around.forks().amsterdam() : chain.anvil();
        String network = onGeth ? OtherForks.AMSTERDAM : chain.id();
        String token = onGeth ? around.forks().token() : chain.token();
        String box = node.deploy("DepositBox", "");
        TestWallet wallet = wallet("unsponsored");
        node.pay(wallet.address(), Chain.ETHER);
        List<Map<String, Object>> calls = List.of(
                calling(token, "mint(address,uint256)", wallet.address(), 90),
                calling(token, APPROVE, box, 80),
                calling(box, "deposit(address,uint256)", token, 30),
                calling(box, "deposit(address,uint256)", token, 40),
                Map.of("to", box, "value", "5", "data", calldata("credit(address)", wallet.address())),
                calling(box, "withdraw()"));

        JsonNode batch = preview(
                wallet, wallet.call("PrepareEthereumCalls", "network", network, "mode", "native", "calls", calls));
        JsonNode deployment = preview(
                wallet,
                wallet.call("PrepareEthereumTransaction", "network", network, "data", "0x60016000f3", "value", "3"));

        assertThat(batch.get("simulated").asBoolean()).isTrue();
        assertThat(changes(batch))
                .containsExactlyInAnyOrder(
                        line("allow 80 TEST", box),
                        line("out 70 TEST", box),
                        line("out 5 ETH", box),
                        line("in 90 TEST", ZERO),
                        line("in 5 ETH", box));
        assertThat(batch.get("losses")).isEmpty();
        assertThat(changes(deployment)).containsExactly(line("out 3 ETH", ""));
        // anvil refuses to simulate a call that has no target.
        assertThat(deployment.get("simulated").asBoolean()).isEqualTo(onGeth);
    }

    @Test
    void itemsAndLookalikeTokensAreNamedForWhatTheyAre() {
        String items = chain.anvil().deploy("SafeMint721", "");
        String editions = chain.anvil().deploy("SafeMint1155", "");
        String lookalike = chain.anvil()
                .deploy(
                        "TestToken",
                        calldata("f(string,string,uint8)", "Test", "TEST\u202e", 2)
                                .substring(10));
        TestWallet wallet = richWallet();
        String me = wallet.address();

        JsonNode preview = preview(
                wallet,
                calling(items, "mint(address,uint256)", me, 0),
                calling(items, APPROVE, chain.probe(), 0),
                calling(items, "transferFrom(address,address,uint256)", me, payee, 0),
                calling(editions, "mint(address,uint256[],uint256[])", me, List.of(4, 5), List.of(10, 20)),
                calling(editions, "safeTransferFrom(address,address,uint256,uint256,bytes)", me, payee, 5, 2, "0x"),
                calling(editions, "setApprovalForAll(address,bool)", payee, true),
                calling(lookalike, "mint(address,uint256)", me, 9));

        assertThat(changes(preview))
                .containsExactly(
                        line("allow 1 SAFE?#0", chain.probe()),
                        line("out 1 SAFE?#0", payee),
                        line("out 2 ?#5", payee),
                        line("allow-all  ?", payee),
                        line("in 1 SAFE?#0", ZERO),
                        line("in 10 ?#4", ZERO),
                        line("in 20 ?#5", ZERO),
                        line("in 9 TEST?", ZERO));
        assertThat(preview.at("/changes/7/token/decimals").asInt()).isEqualTo(2);
    }

    @Test
    void whatIsUndoneIsLeftOutAndWhatIsNotLoggedIsKept() {
        String silent = chain.anvil().deploy("SilentToken", "");
        String wrapped = chain.anvil().deploy("WrappedCoin", "");
        String depositor = chain.anvil().deploy("Depositor", "");
        TestWallet wallet = richWallet();
        chain.anvil().setBalance(depositor, Chain.ETHER);
        chain.anvil().send(silent, calldata("mint(address,uint256)", wallet.address(), 8));
        String fiveToMe = BigInteger.valueOf(5)
                .shiftLeft(160)
                .or(new BigInteger(wallet.address().substring(2), 16))
                .toString();

        List<String> changes = changes(preview(
                wallet,
                calling(silent, TRANSFER, payee, 8),
                calling(wrapped, "wrap(address,uint256,bool)", wallet.address(), 6, false),
                calling(depositor, "payInRevertedCall(address,uint256[])", ZERO, List.of(fiveToMe))));

        assertThat(changes).containsExactly(line("out 8 ?", payee), line("in 6 USDC?", wrapped));
    }

    @Test
    void withoutASimulationItSaysSoAndReadsTheCalls() {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 100);
        chain.proxy()
                .intercept(request ->
                        request.is("eth_simulateV1") ? new Fault.Refuse(-32601, "no such method") : new Fault.Pass());

        JsonNode preview = preview(
                wallet,
                paying(ZERO, 1),
                calling(chain.token(), TRANSFER, chain.token(), 2),
                calling(chain.token(), TRANSFER, payee, 3),
                calling(chain.token(), APPROVE, payee, 0),
                calling(chain.token(), "mint(address,uint256)", wallet.address(), 4));

        assertThat(preview.get("simulated").asBoolean()).isFalse();
        assertThat(changes(preview))
                .containsExactly(
                        line("out 1 ETH", ZERO),
                        line("out 2 TEST", chain.token()),
                        line("out 3 TEST", payee),
                        line("revoke 0 TEST", payee));
        assertThat(preview.get("losses").findValuesAsText("kind")).containsExactly("zero-address", "token-contract");
    }

    @Test
    void aFloodOfAStrangersTokenCannotHideAPayment() {
        String editions = chain.anvil().deploy("Editions", "");
        TestWallet wallet = richWallet();

        JsonNode preview = preview(
                wallet,
                calling(editions, "mintRun(address,uint256,uint256,uint256)", wallet.address(), 1, 60, 1),
                paying(payee, 1));

        assertThat(changes(preview)).hasSize(50).startsWith(line("out 1 ETH", payee));
        assertThat(preview.get("omitted").asInt()).isEqualTo(11);
    }

    @Test
    void itForeseesWhetherExecuteWillHoldTheTransaction() {
        TestWallet wallet = wallet("allowing").funded(Chain.ETHER);
        around.trustlists().price(payee, "native", 60);
        List<String> outcomes = new ArrayList<>();

        for (String to : List.of(Chain.newAddress(), payee, payee)) {
            Payment quote = wallet.quote("relayer", to, 60);
            String approval = ask(quote).ok().get("approval").asText();
            outcomes.add(
                    approval + " " + quote.execute().ok().get("state").asText().equals("held"));
        }

        assertThat(outcomes).containsExactly("not-needed false", "within-allowance false", "needed true");
    }

    @Test
    void onlyItsOwnerPreviewsAQuoteAndOnlyWhileItIsOpen() {
        TestWallet wallet = richWallet();
        Payment quote = wallet.quote("relayer", payee, 1);

        ask(new Payment(User.of("sponsored"), quote.quote())).refused(404, 7308, "TX_NOT_FOUND");
        ask(wallet.session(Chain.newAddress(), payee).quote("relayer", payee, 1))
                .refused(401, 7007, "CALL_NOT_ALLOWED");
        assertThat(ask(quote.executed()).blames("txnId").status()).isEqualTo(409);
    }

    @SafeVarargs
    private static JsonNode preview(TestWallet wallet, Map<String, Object>... calls) {
        List<Map<String, Object>> batch = new ArrayList<>();
        for (Map<String, Object> call : calls) {
            batch.add(call);
        }
        return preview(wallet, wallet.prepareCalls("relayer", batch));
    }

    private static JsonNode preview(TestWallet wallet, Reply prepared) {
        return ask(new Payment(wallet.user(), prepared.ok())).ok();
    }

    private static Reply ask(Payment quote) {
        return quote.user().call("PreviewTransaction", Map.of("txnId", quote.id()));
    }

    private static String line(String change, String party) {
        return change + " " + party.toLowerCase(Locale.ROOT);
    }

    /** A question mark follows the symbol of a token that is not listed. */
    private static List<String> changes(JsonNode preview) {
        return preview.get("changes")
                .valueStream()
                .map(change -> line(
                        "%s %s %s%s%s"
                                .formatted(
                                        change.get("kind").asText(),
                                        change.path("amount").asText(),
                                        change.at("/token/symbol").asText(),
                                        change.at("/token/listed").asBoolean() ? "" : "?",
                                        change.has("tokenId")
                                                ? "#" + change.get("tokenId").asText()
                                                : ""),
                        change.path("party").asText()))
                .toList();
    }
}
