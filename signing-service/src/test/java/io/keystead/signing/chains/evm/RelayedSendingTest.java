package io.keystead.signing.chains.evm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.SigningResource;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RelayedSendingTest extends ServiceTest {
    private String transfer(long amount) {
        return Chain.calldata("transfer(address,uint256)", payee, amount);
    }

    @Test
    void aWalletWithNoEtherSendsTokensAndKeepsItsAddress() {
        TestWallet wallet = wallet("sponsored");
        chain.mint(wallet.address(), 100);
        Payment payment = wallet.quote("relayer", chain.token(), 0, transfer(60));
        assertThat(payment.quote().get("sponsored").asBoolean()).isTrue();

        JsonNode mined =
                chain.anvil().rpc("eth_getTransactionByHash", payment.executed().lands());

        assertThat(chain.tokens(payee)).isEqualTo(60);
        assertThat(mined.at("/authorizationList/0/chainId").asText()).isEqualTo("0x7a69");
        assertThat(chain.anvil().rpc("eth_getCode", wallet.address(), "latest").asText())
                .isEqualTo("0xef0100" + chain.delegate().substring(2));
        assertThat(chain.relayers())
                .allSatisfy(relayer -> assertThat(chain.anvil()
                                .rpc("eth_getCode", relayer, "latest")
                                .asText())
                        .isEqualTo("0x"));
        assertThat(sql("select kind from audit_record where txn_id = ?", payment.id()))
                .contains("order", "delegation", "relay");
    }

    @Test
    void nativeAndRelayedSendsMixFreely() {
        TestWallet wallet = richWallet();

        inParallel(16, i -> wallet.pay(i % 2 == 0 ? "native" : "relayer", payee, 1L << i))
                .forEach(Payment::lands);

        assertThat(chain.wei(payee)).isEqualTo((1L << 16) - 1);
    }

    @Test
    void anUnsponsoredWalletPaysInTheTokenItChooses() {
        TestWallet wallet = wallet("unsponsored");
        chain.mint(wallet.address(), 50_000_000);
        long collected = chain.tokens(SigningResource.FEE_RECIPIENT);
        Payment payment = wallet.quote("relayer", chain.token(), 0, transfer(5));
        assertThat(payment.quote().get("feeOptions").findValuesAsText("symbol"))
                .as("payable first")
                .containsExactly("TEST", "ETH");
        long fee = payment.quote().at("/feeOptions/0/value").asLong();

        payment.execute("DOGE").blames("feeOption.token").refused(400, 7310, "INVALID_REQUEST");
        payment.execute(" test ").ok();
        payment.lands();

        assertThat(chain.tokens(SigningResource.FEE_RECIPIENT) - collected)
                .isEqualTo(fee)
                .isPositive();
        assertThat(chain.tokens(wallet.address())).isEqualTo(50_000_000 - 5 - fee);
    }

    @Test
    void aNativeFeeCoversWhatTheRelayerSpent() {
        TestWallet wallet = wallet("unsponsored").funded(Chain.ETHER);
        Payment payment = wallet.pay("relayer", payee, 9);

        String relayer = chain.anvil()
                .rpc("eth_getTransactionByHash", payment.lands())
                .get("from")
                .asText();

        BigInteger fee =
                new BigInteger(payment.quote().at("/feeOptions/0/value").asText());
        assertThat(wallet.balance()).isEqualTo(Chain.ETHER.subtract(fee).subtract(BigInteger.valueOf(9)));
        assertThat(chain.anvil().balance(relayer)).isGreaterThanOrEqualTo(Chain.ETHER);
    }

    @Test
    void aWalletThatCannotPayAnyFeeIsToldTheAmounts() {
        Reply refusal =
                wallet("unsponsored").prepare("relayer", payee, 0, "0x").refused(400, 7306, "INSUFFICIENT_BALANCE");

        assertThat(refusal.message()).contains("ETH or", "TEST");
    }

    @Test
    void parallelExecutesCannotPassAUsersBudgetAndOnlyRealCostsStay() {
        TestWallet wallet = wallet("thrifty");
        List<Payment> quotes = inParallel(12, i -> wallet.quote("relayer", payee, 0));
        chain.automine(false);

        List<Reply> replies = inParallel(12, i -> quotes.get(i).execute());

        assertThat(spent(wallet)).isLessThanOrEqualTo(Chain.GWEI.multiply(BigInteger.valueOf(4_000_000)));
        assertThat(replies)
                .filteredOn(reply -> reply.status() != 200)
                .isNotEmpty()
                .allSatisfy(reply -> reply.refused(400, 7306, "PAYMASTER_ERROR"));
        IntStream.range(0, 12)
                .filter(i -> replies.get(i).status() != 200)
                .forEach(i -> quotes.get(i).status().refused(400, 7306, "PAYMASTER_ERROR"));
        chain.automine(true);
        chain.anvil().mine(1);
        BigInteger cost = IntStream.range(0, 12)
                .filter(i -> replies.get(i).status() == 200)
                .mapToObj(i -> costOf(quotes.get(i).lands()))
                .reduce(BigInteger::add)
                .orElseThrow();
        assertThat(spent(wallet)).isEqualTo(cost);
    }

    @Test
    void aSponsoredFailureIsChargedToo() {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 10);
        wallet.pay("relayer", payee, 0).lands();
        BigInteger before = spent(wallet);
        chain.automine(false);
        Payment payment =
                wallet.quote("relayer", chain.token(), 0, transfer(10)).executed();
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());

        chain.mineAs(
                wallet.address(), chain.token(), Chain.calldata("transfer(address,uint256)", Chain.newAddress(), 10));

        Reply failure = payment.fails().refused(400, 7306, "INSUFFICIENT_BALANCE");
        assertThat(spent(wallet).subtract(before))
                .isEqualTo(costOf(failure.body().at("/details/txnHash").asText()));
    }

    @Test
    void aDelegationThatTheChainSkippedIsNotTakenForSuccess() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("relayer", payee, 3);
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());

        chain.mineAs(wallet.address(), Chain.newAddress(), "0x");
        assertThat(chain.wei(payee)).isZero();
        chain.automine(true);
        chain.anvil().mine(1);

        payment.lands();
        assertThat(chain.wei(payee)).isEqualTo(3);
        assertThat(sql("select kind from audit_record where txn_id = ? and kind = 'order'", payment.id()))
                .hasSize(1);
    }

    @Test
    void anOrderThatAStrangerSubmitsFirstRunsOnceAndCountsAsExecuted() {
        TestWallet wallet = richWallet();
        wallet.pay("relayer", payee, 0).lands();
        chain.automine(false);
        Payment payment = wallet.pay("relayer", payee, 3);
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());

        String stranger = chain.anvil().fundedAccount();
        chain.mineAs(
                stranger, wallet.address(), chain.pooled().get(0).get("input").asText());

        assertThat(chain.anvil()
                        .rpc("eth_getTransactionByHash", payment.lands())
                        .get("from")
                        .asText())
                .isEqualTo(stranger);
        assertThat(chain.wei(payee)).isEqualTo(3);
    }

    @Test
    void anOrderFailsOnlyOnceItsDeadlineHasPassedOnChain() {
        chain = around.deep();
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("relayer", payee, 3);
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());

        chain.anvil().rpc("evm_increaseTime", 1000);
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(payment.status().message()).contains("deadline");
        });

        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void emptyRelayersAreAMetricAndAClearError() {
        TestWallet wallet = richWallet();
        chain.relayers().forEach(relayer -> chain.anvil().setBalance(relayer, BigInteger.ONE));

        Waiting.until(() -> wallet.prepare("relayer", payee, 1, "0x").refused(503, 7307, "PAYMASTER_ERROR"));

        assertThat(User.get("/q/metrics")).containsPattern("keystead_relayer_low\\{.*chain-31337.*} 1.0");
        wallet.pay("native", payee, 1).lands();
    }

    private BigInteger spent(TestWallet wallet) {
        return new BigInteger(sql(
                        "select sum(amount) from sponsor_spending where user_id = ?",
                        wallet.user().caller().userId().toString())
                .get(0));
    }

    private BigInteger costOf(String hash) {
        JsonNode receipt = chain.anvil().rpc("eth_getTransactionReceipt", hash);
        return Chain.number(receipt.get("gasUsed")).multiply(Chain.number(receipt.get("effectiveGasPrice")));
    }
}
