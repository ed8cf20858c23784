package io.keystead.signing.sending.relayers;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.GWEI;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.OperatorAccounts;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The network tops relayers up to 1 ether, within 10 a day, and may grow from one relayer to two. */
@QuarkusTest
class TopUpsTest extends ServiceTest {
    private static final BigInteger PLENTY = ETHER.multiply(BigInteger.valueOf(50));

    private final OperatorAccounts accounts = new OperatorAccounts("chain-31350");
    private String funding;
    private String relayer;
    private TestWallet wallet;

    @BeforeEach
    void findAccounts() {
        chain = around.growing();
        funding = accounts.funding();
        relayer = accounts.relayers().get(0);
        wallet = wallet("sponsored");
        chain.anvil().setBalance(funding, PLENTY);
    }

    @AfterEach
    void finishTopUps() {
        chain.proxy().reset();
        chain.automine(true);
        chain.baseFee(GWEI);
        chain.anvil().setBalance(funding, PLENTY);
        accounts.relayers().forEach(each -> chain.anvil().setBalance(each, ETHER));
        mineUntil(() -> {
            wakeFundingQueue();
            assertThat(sql("select nonce from slot where network = ?", chain.id()))
                    .isEmpty();
            assertThat(requests()).isEmpty();
        });
        sql("delete from funding_spending");
    }

    @Test
    void fundingOneAddressIsEnoughToRelay() {
        accounts.relayers().forEach(each -> chain.anvil().setBalance(each, BigInteger.ZERO));

        underLoadUntil(() -> assertThat(chain.anvil().balance(relayer)).isEqualTo(ETHER));
        Waiting.until(() -> wallet.prepare("relayer", payee, 0, "0x").ok());
        Payment payment = wallet.pay("relayer", payee, 0);

        mineUntil(() -> assertThat(payment.state()).isEqualTo("executed"));
        assertThat(sql("select explanation from audit_record where kind = 'top-up' and network = ?", chain.id()))
                .contains("Sends 1 ETH to the relayer " + relayer + ".");
        assertThat(sql("select network from funding_key"))
                .doesNotContain(around.quick().id());
    }

    @Test
    void aTopUpIsStoredFirstAndStaysTheOnlyOneThroughLostLeasesAndRisingFees() {
        fillOtherRelayers();
        long nonce = fundingNonce();
        var unstored = new AtomicBoolean();
        chain.proxy().intercept(request -> {
            if (request.is("eth_sendRawTransaction")) {
                String raw = request.params().get(0).asText();
                unstored.compareAndSet(
                        false,
                        sql("select 1 from slot where strpos(body, ?) > 0", raw).isEmpty());
            }
            return Fault.pass();
        });
        chain.automine(false);
        chain.anvil().setBalance(relayer, BigInteger.ZERO);
        underLoadUntil(() -> assertThat(chain.pooled(funding)).isNotEmpty());

        BigInteger risen = GWEI.multiply(BigInteger.valueOf(40));
        Waiting.until(() -> {
            sql("update lane set fence = fence + 1, lease_until = null where sender = ?", funding);
            wakeFundingQueue();
            chain.baseFee(risen);
            awaitFundingPass();
            assertThat(chain.anvil().balance(relayer)).isEqualTo(ETHER);
        });

        assertThat(fundingNonce()).isEqualTo(nonce + 1);
        assertThat(unstored).isFalse();
    }

    @Test
    void aRelayerThatIsDrainedAgainWaitsUntilItsTopUpIsConfirmed() {
        fillOtherRelayers();
        long nonce = fundingNonce();
        chain.automine(false);
        chain.anvil().setBalance(relayer, BigInteger.ZERO);
        underLoadUntil(() -> assertThat(chain.pooled(funding)).isNotEmpty());
        lieThatTheRelayerIsEmpty();

        chain.anvil().mine(1);
        Waiting.until(() -> assertThat(sql("select 1 from slot where sender = ? and block is not null", funding))
                .isNotEmpty());
        wakeFundingQueue();
        awaitFundingPass();
        assertThat(fundingNonce()).isEqualTo(nonce + 1);

        chain.anvil().mine(1);
        Waiting.until(() -> assertThat(fundingNonce()).isEqualTo(nonce + 2));
    }

    @Test
    void aNodeThatLiesCostsNoMoreThanTheDailyLimit() {
        fillOtherRelayers();
        lieThatTheRelayerIsEmpty();
        underLoadUntil(() -> assertThat(chain.anvil().balance(funding)).isLessThan(PLENTY));

        mineUntil(() -> {
            assertThat(User.get("/q/metrics")).contains("keystead_funding_limited{network=\"chain-31350\"} 1.0");
            assertThat(sql("select nonce from slot where sender = ?", funding)).isEmpty();
        });
        wakeFundingQueue();
        awaitFundingPass();

        assertThat(requests()).hasSize(1);
        assertThat(chain.pooled(funding)).isEmpty();
        assertThat(PLENTY.subtract(chain.anvil().balance(funding)))
                .isBetween(ETHER.multiply(BigInteger.valueOf(9)), ETHER.multiply(BigInteger.TEN));
    }

    @Test
    void aFundingKeyThatIsShortGivesWhatItHasAndRaisesItsMetric() {
        fillOtherRelayers();
        BigInteger little = ETHER.multiply(BigInteger.valueOf(7)).divide(BigInteger.TEN);
        chain.anvil().setBalance(funding, little);
        chain.anvil().setBalance(relayer, BigInteger.ZERO);

        underLoadUntil(() -> assertThat(chain.anvil().balance(relayer)).isBetween(ETHER.shiftRight(1), little));

        assertThat(User.get("/q/metrics")).contains("keystead_funding_low{network=\"chain-31350\"} 1.0");
    }

    @Test
    void aLongBacklogAddsARelayerThatIsFundedAndTakesItsShare() {
        chain.anvil().setBalance(relayer, ETHER);
        Waiting.until(() -> wallet.prepare("relayer", payee, 0, "0x").ok());
        chain.automine(false);

        List<Payment> backlog =
                inParallel(Backlogs.LONG, i -> wallet("sponsored").pay("relayer", payee, 0));

        underLoadUntil(() -> assertThat(accounts.relayers()).hasSize(2));
        String added = accounts.relayers().get(1);
        JsonNode topUp = chain.awaitPooled(funding);
        assertThat(topUp.get("to").asText()).isEqualToIgnoringCase(added);
        mineUntil(() -> {
            assertThat(backlog).allMatch(payment -> payment.state().equals("executed"));
            assertThat(User.get("/q/metrics"))
                    .contains("keystead_relayer_low{address=\"" + added + "\",network=\"chain-31350\"} 0.0");
        });

        Stream.generate(() -> wallet("sponsored").pay("relayer", payee, 0))
                .limit(2 * Backlogs.LONG + 2)
                .toList()
                .forEach(payment -> payment.reaches("sent"));
        assertThat(accounts.relayers())
                .hasSize(2)
                .allMatch(each -> chain.pooled(each).size() > Backlogs.LONG / 2);
    }

    private void fillOtherRelayers() {
        accounts.relayers().stream().skip(1).forEach(each -> chain.anvil().setBalance(each, ETHER));
    }

    private void lieThatTheRelayerIsEmpty() {
        String address = relayer.toLowerCase(Locale.ROOT);
        chain.proxy()
                .intercept(request -> request.is("eth_getBalance")
                                && request.params().get(0).asText().equalsIgnoreCase(address)
                        ? Fault.rewrite(reply -> reply.put("result", "0x0"))
                        : Fault.pass());
    }

    /** Balances are read promptly only while requests come in. */
    private void underLoadUntil(ThrowingRunnable assertion) {
        Waiting.until(() -> {
            wallet.prepare("relayer", payee, 0, "0x");
            assertion.run();
        });
    }

    private void mineUntil(ThrowingRunnable assertion) {
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertion.run();
        });
    }

    private void wakeFundingQueue() {
        sql("update lane set due_at = '-infinity', waits_for = null where sender = ?", funding);
    }

    private void awaitFundingPass() {
        Waiting.until(() -> assertThat(sql(
                        "select 1 from lane where sender = ? and (due_at = '-infinity' or lease_until is not null)",
                        funding))
                .isEmpty());
    }

    private List<String> requests() {
        return sql("select id from top_up_request join relayer on id = relayer_id where network = ?", chain.id());
    }

    /** Counts what is pooled too. */
    private long fundingNonce() {
        return Chain.number(chain.anvil().rpc("eth_getTransactionCount", funding, "pending"))
                .longValueExact();
    }
}
