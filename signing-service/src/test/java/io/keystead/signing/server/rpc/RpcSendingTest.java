package io.keystead.signing.server.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RpcSendingTest extends ServiceTest {
    private Rpc rpc;

    @BeforeEach
    void makeAWallet() {
        rpc = Rpc.funded("sponsored", chain);
    }

    @Test
    void sendsThatArriveInAnyOrderGetTheNoncesTheyName() {
        chain.automine(false);

        List<String> hashes = inParallel(12, i -> rpc.send(rpc.paying(payee, 1L << (5 - i / 2), "nonce", 5 - i / 2)));

        assertThat(rpc.result("eth_getTransactionCount", rpc.address(), "pending")
                        .asText())
                .isEqualTo("0x6");
        chain.automine(true);
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(chain.wei(payee)).isEqualTo(63);
        });
        for (int i = 0; i < hashes.size(); i++) {
            assertThat(hashes.get(i)).isEqualTo(hashes.get(i ^ 1));
            JsonNode mined = rpc.result("eth_getTransactionByHash", hashes.get(i));
            assertThat(mined.get("nonce").asText()).isEqualTo("0x" + (5 - i / 2));
            assertThat(mined.get("from").asText()).isEqualToIgnoringCase(rpc.address());
        }
        assertThat(rpc.send(rpc.paying(payee, 1, "nonce", 0))).isEqualTo(hashes.get(11));
        rpc.error(-32000, "nonce too low", "eth_sendTransaction", rpc.paying(payee, 2, "nonce", 0));
        rpc.error(-32000, "nonce too high", "eth_sendTransaction", rpc.paying(payee, 2, "nonce", 7));
        assertThat(chain.wei(payee)).isEqualTo(63);
    }

    @Test
    void aNonceThatIsTakenBeforeSigningIsNotExchangedForAnother() {
        around.trustlists().beforeNextAnswer(() -> chain.mineAs(rpc.address(), rpc.address(), "0x"));

        rpc.error(-32000, "nonce too low", "eth_sendTransaction", rpc.paying(payee, 1, "nonce", 0));

        rpc.awaitReceipt(rpc.send(rpc.paying(payee, 2, "nonce", 1)));
        assertThat(chain.wei(payee)).isEqualTo(2);
    }

    @Test
    void aHashOutlivesAFeeBump() {
        chain.automine(false);
        String hash = rpc.send(rpc.paying(payee, 5));
        intervene(hash, "speed_up");
        assertThat(rpc.result("eth_getTransactionByHash", hash).get("hash").asText())
                .isEqualTo(hash);
        assertThat(rpc.result("eth_getTransactionReceipt", hash).isNull()).isTrue();

        chain.anvil().mine(1);

        JsonNode receipt = rpc.awaitReceipt(hash);
        assertThat(receipt.get("status").asText()).isEqualTo("0x1");
        assertThat(receipt.get("transactionHash").asText()).isEqualTo(hash);
        assertThat(chain.transaction(receipt.get("actualHash").asText())
                        .get("value")
                        .asText())
                .isEqualTo("0x5");
        assertThat(new Rpc(rpc.wallet().as(ServerKey.of("unsponsored")))
                        .result("eth_getTransactionReceipt", hash)
                        .isNull())
                .isTrue();
    }

    @Test
    void aCancelledTransactionHasAFailedReceipt() {
        chain.automine(false);
        String hash = rpc.send(rpc.paying(payee, 5));
        intervene(hash, "cancel");

        chain.anvil().mine(1);

        JsonNode receipt = rpc.awaitReceipt(hash);
        assertThat(receipt.get("status").asText()).isEqualTo("0x0");
        assertThat(receipt.get("cancelled").asBoolean()).isTrue();
        assertThat(rpc.result("eth_getTransactionByHash", hash).isNull()).isTrue();
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void aTransactionThatNoNodeHasYetIsShownAsTheNodeWillShowIt() {
        chain.proxy().intercept(request -> request.is("eth_sendRawTransaction") ? Fault.dropRequest() : Fault.pass());
        String hash = rpc.send(rpc.paying(payee, 5));

        JsonNode early = rpc.result("eth_getTransactionByHash", hash);

        assertThat(chain.transaction(hash).isNull()).isTrue();
        assertThat(early.get("blockNumber").isNull()).isTrue();
        chain.proxy().reset();
        rpc.awaitReceipt(hash);
        JsonNode mined = chain.transaction(hash);
        for (String field : List.of("hash", "type", "from", "to", "nonce", "value", "input", "gas", "r", "s", "v")) {
            assertThat(early.get(field)).as(field).isEqualTo(mined.get(field));
        }
    }

    @Test
    void whatCannotBeSignedInTimeIsNeverSent() {
        around.trustlists()
                .beforeNextAnswer(() -> chain.proxy()
                        .intercept(
                                request -> request.is("eth_getTransactionCount") ? Fault.dropRequest() : Fault.pass()));

        rpc.error(-32000, "Nothing was sent or will be", "eth_sendTransaction", rpc.paying(payee, 5));

        assertThat(sql("select state from txn where wallet_id = ?", rpc.wallet().id()))
                .containsExactly("FAILED");
        chain.proxy().reset();
        rpc.awaitReceipt(rpc.send(rpc.paying(payee, 5)));
        assertThat(chain.wei(payee)).isEqualTo(5);
    }

    @Test
    void noSendJoinsAQueueThatHasStalled() {
        around.trustlists()
                .beforeNextAnswer(() -> chain.proxy()
                        .intercept(
                                request -> request.is("eth_getTransactionCount") ? Fault.dropRequest() : Fault.pass()));
        Reply stuck = rpc.wallet().pay(payee, 1);
        sql(
                "update txn set queued_at = now() - interval '1 minute' where wallet_id = ?",
                rpc.wallet().id());

        rpc.error(-32000, "still waiting to be signed", "eth_sendTransaction", rpc.paying(payee, 5));

        chain.proxy().reset();
        rpc.wallet().reaches(stuck, "executed");
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void aSendThatNeedsApprovalSucceedsOnceWhenItIsRepeated() {
        sql("update approval set created_at = now() - interval '2 hours' where project_id = 'guarded'");
        Rpc guarded = Rpc.funded("guarded", chain);
        around.trustlists().distrust(payee);
        String approval = approvalOf(guarded, guarded.paying(payee, 5, "nonce", 0));
        assertThat(approvalOf(guarded, guarded.paying(payee, 5))).isEqualTo(approval);

        Guardian.vote(User.of("guarded"), linkOf(approval), "APPROVE").ok();

        assertThat(approvalOf(guarded, guarded.paying(payee, 6))).isNotEqualTo(approval);
        guarded.error(-32000, "have been asked", "eth_signTransaction", guarded.paying(payee, 5));
        assertThat(chain.wei(payee)).isZero();
        guarded.awaitReceipt(guarded.send(guarded.paying(payee, 5)));
        assertThat(approvalOf(guarded, guarded.paying(payee, 5))).isNotEqualTo(approval);
        assertThat(chain.wei(payee)).isEqualTo(5);
    }

    private static String approvalOf(Rpc client, Map<String, Object> transaction) {
        return client.error(-32000, "have been asked", "eth_sendTransaction", transaction)
                .at("/data/approvalId")
                .asText();
    }

    /** Returns once the pool has the replacement. */
    private void intervene(String hash, String action) {
        chain.awaitPooled(rpc.address());
        rpc.wallet()
                .key()
                .call("POST", "/v1/transactions/" + rpc.payment(hash).get("id").asText() + "/" + action, null)
                .ok();
        Waiting.until(
                () -> assertThat(chain.awaitPooled(rpc.address()).get("hash").asText())
                        .isNotEqualTo(hash));
    }
}
