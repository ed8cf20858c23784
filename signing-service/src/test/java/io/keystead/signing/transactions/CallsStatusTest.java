package io.keystead.signing.transactions;

import static io.keystead.signing.support.Chain.calling;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CallsStatusTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource({"sponsored, relayer, ETH", "unsponsored, relayer, TEST", "unsponsored, native, ETH"})
    void aBatchsReceiptHasOnlyTheLogsOfItsCalls(String project, String mode, String feeToken) {
        TestWallet wallet = wallet(project).funded(Chain.ETHER);
        chain.mint(wallet.address(), 1_000_000_000);
        var batch = new Payment(
                wallet.user(),
                wallet.prepareCalls(
                                mode,
                                List.of(
                                        calling(chain.token(), "transfer(address,uint256)", payee, 7),
                                        calling(chain.probe(), "reach()")))
                        .ok());
        assertThat(status(batch)).hasToString("{\"network\":\"31337\",\"state\":\"quoted\",\"status\":100}");

        batch.execute(feeToken).ok();
        String hash = batch.lands();

        JsonNode status = status(batch);
        assertThat(status.get("status").asInt()).isEqualTo(200);
        assertThat(status.get("txnHash").asText()).isEqualTo(hash);
        JsonNode receipt = status.at("/receipts/0");
        JsonNode nodes = chain.anvil().rpc("eth_getTransactionReceipt", hash);
        assertThat(List.of("status", "blockHash", "blockNumber", "gasUsed", "transactionHash"))
                .allSatisfy(field -> assertThat(receipt.get(field)).isEqualTo(nodes.get(field)));
        assertThat(nodes.get("logs")).hasSize(feeToken.equals("TEST") ? 4 : 3);
        assertThat(receipt.get("logs").findValuesAsText("address"))
                .containsExactly(
                        chain.token().toLowerCase(Locale.ROOT), chain.probe().toLowerCase(Locale.ROOT));
        assertThat(Chain.number(receipt.at("/logs/0/data"))).isEqualTo(7);
    }

    @Test
    void callsThatRevertInARelayersSuccessfulTransactionAreReportedAsReverted() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("relayer", payee, 7);
        payment.reaches("sent");
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());
        wallet.funded(BigInteger.ZERO);
        chain.anvil().mine(1);
        String hash = payment.fails().body().at("/details/txnHash").asText();

        JsonNode status = status(payment);
        assertThat(chain.anvil()
                        .rpc("eth_getTransactionReceipt", hash)
                        .get("status")
                        .asText())
                .isEqualTo("0x1");
        assertThat(status.get("status").asInt()).isEqualTo(500);
        assertThat(status.has("txnHash")).isFalse();
        assertThat(status.get("message").asText()).contains("reverted");
        assertThat(status.at("/receipts/0/status").asText()).isEqualTo("0x0");
        assertThat(status.at("/receipts/0/logs")).hasToString("[]");
    }

    @Test
    void whatNoBlockWillTakeSaysWhy() {
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        around.trustlists().distrust(payee);
        Payment refused = wallet.pay("relayer", payee, 1);
        Payment cancelled = wallet.quote("relayer", payee, 2);
        Payment lapsed = wallet.quote("relayer", payee, 3);
        assertThat(outcome(refused)).isEqualTo("held 100 ");

        Guardian.vote(wallet.user(), linkOf(refused.id()), "REJECT").ok();
        wallet.user().call("CancelTransaction", Map.of("txnId", cancelled.id())).ok();
        sql("update txn set expires_at = now() - interval '1 second' where id = ?", lapsed.id());

        assertThat(outcome(lapsed)).isEqualTo("expired 400 QUOTE_EXPIRED");
        assertThat(outcome(cancelled)).isEqualTo("expired 400 TX_FAILED");
        Waiting.until(() -> assertThat(outcome(refused)).isEqualTo("failed 400 APPROVAL_REFUSED"));
    }

    @Test
    void aSuccessIsReportedWhileTheNodeCannotGiveItsReceipt() {
        TestWallet wallet = richWallet();
        Payment deployment = wallet.send(wallet.call("PrepareEthereumTransaction", "data", "0x60016000f3"));
        String contract = deployment.reaches("executed").get("contractAddress").asText();
        chain.proxy()
                .intercept(
                        request -> request.is("eth_getTransactionReceipt") ? new Fault.Drop(false) : new Fault.Pass());

        assertThat(outcome(deployment)).isEqualTo("executed 200 ");
        assertThat(status(deployment).has("receipts")).isFalse();
        chain.proxy().reset();
        assertThat(status(deployment).get("receipts")).hasSize(1);
        assertThat(status(deployment).get("contractAddress").asText()).isEqualTo(contract);
    }

    @Test
    void anIdNamesOnlyAUsersTransactionInTheSameProject() {
        String ofUser = richWallet().quote("relayer", payee, 1).id();
        String ofProject = ServerWallet.create(ServerKey.of("sponsored"), chain)
                .funded(5)
                .pay(payee, 1)
                .ok()
                .get("id")
                .asText();

        ask("unsponsored", ofUser).refused(404, 7308, "TX_NOT_FOUND");
        assertThat(List.of(ofProject, UUID.randomUUID().toString(), "0x01"))
                .allSatisfy(id -> ask("sponsored", id).refused(404, 7308, "TX_NOT_FOUND"));
    }

    private static String outcome(Payment payment) {
        JsonNode status = status(payment);
        return status.get("state").asText() + " " + status.get("status") + " "
                + status.path("reason").asText();
    }

    private static JsonNode status(Payment payment) {
        return ask(payment.user().caller().projectId(), payment.id()).ok();
    }

    private static Reply ask(String project, String txnId) {
        return User.of(project).post("/internal/WalletPublic/GetCallsStatus", Json.text(Map.of("txnId", txnId)));
    }
}
