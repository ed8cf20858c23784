package io.keystead.signing.server.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UnsentTransactionsTest extends ServiceTest {
    private static final long GWEI = 1_000_000_000;

    @BeforeEach
    void leaveRoomForApprovals() {
        sql("update approval set created_at = now() - interval '2 hours' where project_id in ('guarded', 'allowing')");
        sql("delete from unsent_fee");
    }

    @Test
    void eachTypeIsMinedAsItWasDescribedAndTheQueueGoesOnBehindIt() {
        Rpc rpc = Rpc.funded("unsponsored", chain);
        Object access = List.of(Map.of("address", payee, "storageKeys", List.of("0x" + "00".repeat(32))));
        List<Map<String, Object>> byType = List.of(
                rpc.paying(payee, 1, "gasPrice", 9 * GWEI),
                rpc.paying(payee, 1, "type", 1, "accessList", access),
                rpc.paying(payee, 1, "accessList", access));

        for (int type = 0; type < byType.size(); type++) {
            String raw = rpc.sign(byType.get(type));
            assertThat(chain.wei(payee)).isEqualTo(11L * type);
            String hash = rpc.result("eth_sendRawTransaction", raw).asText();
            assertThat(rpc.awaitReceipt(hash).get("type").asText()).isEqualTo("0x" + type);
            assertThat(chain.transaction(hash).path("accessList")).hasSize(type == 0 ? 0 : 1);
            rpc.awaitReceipt(rpc.send(rpc.paying(payee, 10)));
        }

        assertThat(chain.wei(payee)).isEqualTo(33);
        assertThat(sql(
                        "select kind from audit_record where key_id = ? and txn_id is null",
                        rpc.wallet().id()))
                .containsExactly("unsent-transaction", "unsent-transaction", "unsent-transaction");
    }

    @Test
    void oneThatTakesTheNonceOfAQueuedTransactionEndsThatWithNoReceipt() {
        Rpc rpc = Rpc.funded("unsponsored", chain);
        chain.automine(false);
        String lost = rpc.send(rpc.paying(payee, 1));
        chain.awaitPooled(rpc.address());

        rpc.result("eth_sendRawTransaction", rpc.sign(rpc.paying(payee, 10, "nonce", 0, "gasPrice", 500 * GWEI)));
        chain.anvil().mine(1);
        chain.automine(true);

        rpc.awaitReceipt(rpc.send(rpc.paying(payee, 100)));
        Waiting.until(() -> assertThat(rpc.payment(lost).get("state").asText()).isEqualTo("failed"));
        assertThat(rpc.result("eth_getTransactionReceipt", lost).isNull()).isTrue();
        assertThat(chain.wei(payee)).isEqualTo(110);
    }

    @Test
    void aCallToTheWalletsOwnAccountIsNeverSigned() {
        Rpc rpc = Rpc.funded("unsponsored", chain);

        rpc.error(-32000, "its own account", "eth_signTransaction", rpc.paying(rpc.address(), 0, "data", "0x01"));
    }

    @Test
    void itsCostCountsAgainstTheAllowanceThoughItIsNeverSent() {
        Rpc rpc = Rpc.funded("allowing", chain);
        around.trustlists().price(payee, "native", 60);

        rpc.sign(rpc.paying(payee, 60));

        rpc.error(-32000, "allowance", "eth_signTransaction", rpc.paying(payee, 60, "nonce", 1));
        rpc.error(-32000, "allowance", "eth_sendTransaction", rpc.paying(payee, 60));
    }

    @Test
    void parallelRequestsCannotSignMoreFeesThanTheDailyAllowance() {
        Rpc rpc = Rpc.funded("guarded", chain);

        List<JsonNode> replies =
                inParallel(8, nonce -> rpc.post(Rpc.request(1, "eth_signTransaction", costing(rpc, nonce, 25))));

        assertThat(replies).filteredOn(reply -> reply.has("result")).hasSize(4);
        rpc.error(-32000, "in fees within 24 hours", "eth_sendTransaction", rpc.paying(payee, 1));
    }

    @Test
    void signingOneNonceAgainCountsOnlyItsHighestFee() {
        Rpc rpc = Rpc.funded("guarded", chain);

        rpc.sign(costing(rpc, 0, 60));
        rpc.sign(costing(rpc, 0, 90));
        rpc.sign(costing(rpc, 0, 1));

        rpc.error(-32000, "in fees", "eth_signTransaction", costing(rpc, 1, 11));
        rpc.sign(costing(rpc, 1, 10));
    }

    @Test
    void theProjectsWalletsShareOneAllowanceForTipsFarAboveTheMarket() {
        Rpc first = Rpc.funded("guarded", chain);
        Rpc second = Rpc.funded("guarded", chain);
        first.sign(costing(first, 0, 90));

        second.error(-32000, "tips above the market", "eth_signTransaction", costing(second, 0, 90));
        second.sign(second.paying(
                payee, 1, "nonce", 0, "gas", 1_000_000, "maxFeePerGas", 90 * GWEI, "maxPriorityFeePerGas", 0));
    }

    @Test
    void oneThatIsTooCheapToBeMinedCountsAsTheNoOpThatWillReplaceIt() {
        Rpc rpc = Rpc.funded("guarded", chain);

        rpc.sign(rpc.paying(payee, 1, "gas", 21_000, "gasPrice", 1));

        assertThat(Long.parseLong(sql("select max_fee from unsent_fee").get(0))).isGreaterThan(21_000 * GWEI);
    }

    @Test
    void whatWasApprovedUsesNoAllowanceEvenIfRoomHasComeSince() {
        Rpc rpc = Rpc.funded("allowing", chain);
        around.trustlists().price(payee, "native", 60);
        rpc.sign(rpc.paying(payee, 60));
        String approval = approvalOf(rpc, rpc.paying(payee, 60, "nonce", 1));
        Guardian.vote(User.of("allowing"), linkOf(approval), "APPROVE").ok();
        sql(
                "update allowance_charge set counted_from = '-infinity' where wallet_id = ?",
                rpc.wallet().id());

        rpc.sign(rpc.paying(payee, 60, "nonce", 1));

        assertThat(approvalState(approval)).isEqualTo("used");
    }

    @Test
    void bytesThatAreAlreadyMinedAnswerTheirHashAgain() {
        Rpc rpc = Rpc.funded("unsponsored", chain);
        String raw = rpc.sign(rpc.paying(payee, 1));
        JsonNode hash = rpc.result("eth_sendRawTransaction", raw);
        rpc.awaitReceipt(hash.asText());

        assertThat(rpc.result("eth_sendRawTransaction", raw)).isEqualTo(hash);
        rpc.error(-32003, "nonce too low", "eth_sendRawTransaction", rpc.sign(rpc.paying(payee, 2, "nonce", 0)));
    }

    @Test
    void anApprovalServesOnceAndOnlyUpToItsFee() {
        Rpc rpc = Rpc.funded("guarded", chain);
        String approval = approvalOf(rpc, costing(rpc, 0, 200));

        Guardian.vote(User.of("guarded"), linkOf(approval), "APPROVE").ok();

        assertThat(sql("select description from approval where id = ?", approval)
                        .get(0))
                .contains("for a fee of up to 0.4 ETH");
        assertThat(approvalOf(rpc, costing(rpc, 0, 401))).isNotEqualTo(approval);
        rpc.sign(costing(rpc, 3, 400));
        assertThat(approvalOf(rpc, costing(rpc, 4, 400))).isNotEqualTo(approval);
    }

    /** A trusted payment whose fee can reach that many thousandths of an ether. The daily allowance is 100. */
    private Map<String, Object> costing(Rpc rpc, int nonce, long finney) {
        return rpc.paying(payee, 1, "nonce", nonce, "gas", 1_000_000, "gasPrice", finney * GWEI);
    }

    private static String approvalOf(Rpc rpc, Map<String, Object> transaction) {
        return rpc.error(-32000, "have been asked", "eth_signTransaction", transaction)
                .at("/data/approvalId")
                .asText();
    }
}
