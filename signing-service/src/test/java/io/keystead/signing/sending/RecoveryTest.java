package io.keystead.signing.sending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sender must get through by itself, on a real node. */
@QuarkusTest
class RecoveryTest extends ServiceTest {
    private static final String SEND = "eth_sendRawTransaction";
    private TestWallet wallet;

    @BeforeEach
    void fundWallet() {
        wallet = richWallet();
    }

    @Test
    void theBytesAreStoredBeforeAnyNodeSeesThem() {
        List<Boolean> stored = new CopyOnWriteArrayList<>();
        chain.proxy().intercept(request -> {
            if (request.is(SEND)) {
                stored.add(sql("select body::json ->> 'raw' from slot")
                        .contains(request.params().get(0).asText()));
            }
            return Fault.pass();
        });

        wallet.pay("native", payee, 1).lands();

        assertThat(stored).containsOnly(true);
    }

    @Test
    void anOrderThatTheNodeCannotSimulateHoldsUpNoOtherWalletsOrder() {
        Chain deep = around.deep();
        TestWallet awkward = User.of("sponsored").newWallet(deep);
        String relayer = deep.relayers().get(0).toLowerCase(Locale.ROOT);
        deep.proxy().intercept(request -> {
            String params = request.params().toString().toLowerCase(Locale.ROOT);
            return request.is("eth_estimateGas")
                            && params.contains(relayer)
                            && params.contains(awkward.address().toLowerCase(Locale.ROOT))
                    ? Fault.dropRequest()
                    : Fault.pass();
        });
        deep.anvil().rpc("anvil_setIntervalMining", 1);
        Payment skipped = awkward.pay("relayer", payee, 0);
        Waiting.until(() -> assertThat(sql("select lower(sender) from txn where id = ?", skipped.id()))
                .containsExactly(relayer));

        User.of("sponsored").newWallet(deep).pay("relayer", payee, 0).reaches("included");

        assertThat(skipped.state()).isEqualTo("queued");
        deep.proxy().reset();
        skipped.reaches("included");
    }

    @Test
    void paymentsThatNoNodeTookDrainOnceTheNodeIsBack() {
        chain.proxy().intercept(request -> request.is(SEND) ? Fault.dropRequest() : Fault.pass());
        List<Payment> payments =
                Stream.generate(() -> wallet.pay("native", payee, 1)).limit(3).toList();
        payments.forEach(payment -> payment.reaches("sent"));

        chain.proxy().reset();

        payments.forEach(Payment::lands);
        assertThat(chain.wei(payee)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aLostReplyDoesNotPayTwice(String mode) {
        chain.proxy().intercept(request -> request.is(SEND) ? Fault.dropReply() : Fault.pass());

        wallet.pay(mode, payee, 1).lands();

        wallet.pay(mode, Chain.newAddress(), 1).lands();
        assertThat(chain.wei(payee)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"already known", "nonce too low"})
    void aNodeThatHasTheTransactionAlreadyCausesNoSecondOne(String phrase) {
        chain.proxy()
                .intercept(request -> !request.is(SEND)
                        ? Fault.pass()
                        : Fault.rewrite(reply -> {
                            reply.remove("result");
                            reply.putObject("error").put("code", -32000).put("message", phrase);
                            return reply;
                        }));

        wallet.pay("native", payee, 1).lands();

        assertThat(wallet.nonce()).isEqualTo(1);
    }

    @Test
    void aNodeThatHidesReceiptsCannotMakeAMinedPaymentLookFailed() {
        chain.proxy()
                .intercept(request -> request.is("eth_getTransactionReceipt")
                        ? Fault.rewrite(reply -> reply.putNull("result"))
                        : Fault.pass());
        Payment payment = wallet.pay("native", payee, 1);

        await().during(Duration.ofSeconds(2))
                .until(() -> Set.of("queued", "sent").contains(payment.state()));
        chain.proxy().reset();

        payment.lands();
        assertThat(chain.wei(payee)).isEqualTo(1);
    }

    @Test
    void aBumpRaisesBothFeesByMoreThanATenthAndTheHashShowsOnlyOnceMined() {
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        JsonNode first = chain.awaitPooled(wallet.address());

        JsonNode second = outbid(first);

        for (String fee : List.of("maxFeePerGas", "maxPriorityFeePerGas")) {
            assertThat(Chain.number(second.get(fee)).multiply(BigInteger.TEN))
                    .isGreaterThan(Chain.number(first.get(fee)).multiply(BigInteger.valueOf(11)));
        }
        assertThat(payment.status().ok().has("txnHash")).isFalse();
        chain.anvil().mine(1);
        assertThat(payment.lands()).isNotEqualTo(first.get("hash").asText());
    }

    @Test
    void theHashThatWasMinedIsReportedThoughItHadBeenReplaced() {
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        JsonNode first = chain.awaitPooled(wallet.address());
        String raw = chain.anvil()
                .rpc("eth_getRawTransactionByHash", first.get("hash").asText())
                .asText();
        outbid(first);

        chain.proxy().intercept(request -> request.is(SEND) ? Fault.error(-32000, "already known") : Fault.pass());
        chain.anvil().rpc("anvil_dropAllTransactions");
        chain.baseFee(Chain.GWEI);
        chain.anvil().rpc("eth_sendRawTransaction", raw);
        chain.anvil().mine(1);

        assertThat(payment.lands()).isEqualTo(first.get("hash").asText());
    }

    @Test
    void atTheCapTheSameBytesAreSentAgainUntilFeesFall() {
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        chain.awaitPooled(wallet.address());
        chain.baseFee(Chain.GWEI.multiply(BigInteger.valueOf(900)));
        chain.anvil().rpc("anvil_dropAllTransactions");
        Waiting.until(() -> assertThat(
                        sql("select body::json #>> '{attempts,-1,price,max}' from slot where txn_id = ?", payment.id()))
                .containsExactly("100000000000"));

        chain.baseFee(Chain.GWEI);
        chain.automine(true);

        JsonNode mined = chain.anvil().rpc("eth_getTransactionByHash", payment.lands());
        assertThat(Chain.number(mined.get("maxFeePerGas"))).isEqualTo(100_000_000_000L);
        assertThat(chain.wei(payee)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aReorgReturnsAnIncludedPaymentToPending(String mode) {
        chain = around.deep();
        wallet = richWallet();
        Payment payment = wallet.pay(mode, payee, 1);
        JsonNode included = payment.reaches("included");
        assertThat(included.get("status").asText()).isEqualTo("pending");
        assertThat(included.has("txnHash")).isTrue();
        chain.automine(false);

        chain.anvil().rpc("anvil_reorg", 1, List.of());

        assertThat(payment.reaches("sent").has("txnHash")).isFalse();
        assertThat(chain.wei(payee)).isZero();
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(payment.state()).isEqualTo("executed");
        });
        assertThat(chain.anvil().blockNumber()
                        - payment.status().ok().get("blockNumber").asLong())
                .isGreaterThanOrEqualTo(2);
        assertThat(chain.wei(payee)).isEqualTo(1);
    }

    @Test
    void aDelegationThatAReorgUndoesKeepsItsNonce() {
        chain = around.deep();
        wallet = richWallet();
        Payment relayed = wallet.pay("relayer", payee, 1);
        relayed.reaches("included");
        String relayer = chain.relayers().get(0).toLowerCase(Locale.ROOT);
        chain.proxy()
                .intercept(request ->
                        request.params().toString().toLowerCase(Locale.ROOT).contains(relayer)
                                ? Fault.dropRequest()
                                : Fault.pass());
        chain.automine(false);
        chain.anvil().rpc("anvil_reorg", 1, List.of());
        Waiting.until(() ->
                assertThat(User.get("/q/metrics")).contains("keystead_lane_failures_total{network=\"chain-31338\"}"));

        Payment own = wallet.pay("native", payee, 10);

        assertThat(chain.awaitPooled(wallet.address()).get("nonce").asText()).isEqualTo("0x1");
        chain.proxy().reset();
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(List.of(relayed.state(), own.state())).containsOnly("executed");
        });
        assertThat(chain.wei(payee)).isEqualTo(11);
    }

    @Test
    void aNonceTakenFromOutsideFailsThatPaymentAlone() {
        chain.automine(false);
        Payment displaced = wallet.pay("native", payee, 1);
        Payment next = wallet.pay("native", payee, 10);
        next.reaches("sent");
        chain.awaitPooled(wallet.address());

        chain.mineAs(wallet.address(), Chain.newAddress(), "0x");
        chain.automine(true);
        chain.anvil().mine(1);

        assertThat(displaced.fails().message()).contains("took its nonce");
        next.lands();
        assertThat(chain.wei(payee)).isEqualTo(10);
    }

    @Test
    void aTakenNonceIsFoundOnANodeThatKeepsFewStates() {
        chain.proxy().provider().keptStates(32);
        chain.automine(false);
        Payment displaced = wallet.pay("native", payee, 1);
        chain.awaitPooled(wallet.address());

        chain.mineAs(wallet.address(), Chain.newAddress(), "0x");
        chain.anvil().mine(300);

        assertThat(displaced.fails().message()).contains("took its nonce");
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void aNodeThatKeepsFewStatesAndHidesReceiptsCannotMakeAMinedPaymentLookFailed() {
        chain.proxy().provider().keptStates(32);
        chain.proxy()
                .intercept(request -> request.is("eth_getTransactionReceipt")
                        ? Fault.rewrite(reply -> reply.putNull("result"))
                        : Fault.pass());
        Payment payment = wallet.pay("native", payee, 1);
        Waiting.until(() ->
                assertThat(payment.status().ok().get("waitingFor").asText()).contains("nonce has been used"));
        String suspected = sql("select body::json #>> '{taken,time}' from slot where txn_id = ?", payment.id())
                .get(0);
        chain.anvil().mine(100);

        Waiting.until(
                () -> assertThat(sql("select body::json #>> '{taken,time}' from slot where txn_id = ?", payment.id()))
                        .hasSize(1)
                        .doesNotContain(suspected));
        assertThat(payment.state()).isEqualTo("sent");
        chain.proxy().reset();
        payment.lands();
    }

    @Test
    void anOrderWhoseWalletTheNodeHasReservedHoldsUpNoOtherWalletsOrder() {
        Chain deep = around.deep();
        TestWallet awkward = User.of("sponsored").newWallet(deep).funded(Chain.ETHER);
        String marker = awkward.address().substring(2).toLowerCase(Locale.ROOT);
        deep.proxy()
                .intercept(request ->
                        request.is(SEND) && request.params().toString().contains(marker)
                                ? Fault.error(-32000, "authority already reserved")
                                : Fault.pass());
        Payment refused = awkward.pay("relayer", payee, 1);
        Waiting.until(() ->
                assertThat(refused.status().ok().get("waitingFor").asText()).contains("refuses"));

        Payment other = User.of("sponsored").newWallet(deep).pay("relayer", payee, 0);

        Waiting.until(() -> {
            deep.anvil().mine(1);
            assertThat(other.state()).isEqualTo("executed");
        });
        assertThat(deep.wei(payee)).isZero();
        deep.proxy().reset();
        Waiting.until(() -> {
            deep.anvil().mine(1);
            assertThat(refused.state()).isEqualTo("executed");
        });
        assertThat(deep.wei(payee)).isEqualTo(1);
    }

    @Test
    void aRelayerThatWasNeverWokenStillSendsItsOrder() {
        chain = around.deep();
        String relayer = chain.relayers().get(0);
        sql("update lane set lease_until = now() + interval '1 hour', fence = fence + 1 where sender = ?", relayer);
        Payment payment = richWallet().pay("relayer", payee, 1);
        Waiting.until(() -> assertThat(sql("select sender from txn where id = ?", payment.id()))
                .containsExactly(relayer));

        sql("update lane set lease_until = null, due_at = null, wake_at_block = null where sender = ?", relayer);

        Waiting.until(() -> assertThat(chain.wei(payee)).isEqualTo(1));
    }

    @Test
    void aHoleBelowTheQueueIsFilledWithANoOp() {
        wallet.pay("native", payee, 1).lands();
        sql("update lane set next_nonce = 3 where sender = ?", wallet.address());

        wallet.pay("native", payee, 1).lands();

        assertThat(wallet.nonce()).isEqualTo(4);
        assertThat(chain.wei(payee)).isEqualTo(2);
        assertThat(sql("select kind from audit_record where key_id = ?", wallet.id()))
                .contains("no-op");
    }

    @Test
    void aTransactionThatNodesKeepRefusingIsCancelledAndBlocksNoOne() {
        String marker = payee.substring(2).toLowerCase(Locale.ROOT);
        chain.proxy()
                .intercept(request ->
                        request.is(SEND) && request.params().toString().contains(marker)
                                ? Fault.error(-32000, "recipient is not permitted")
                                : Fault.pass());
        Payment refused = wallet.pay("native", payee, 1);
        Payment behind = wallet.pay("native", Chain.newAddress(), 1);

        richWallet().pay("native", Chain.newAddress(), 1).lands();

        assertThat(refused.fails().message()).contains("cancelled");
        behind.lands();
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void theInFlightLimitOfDelegatedAccountsIsNeitherAFailureNorAFeeProblem() {
        chain.proxy()
                .intercept(request -> request.is(SEND)
                        ? Fault.error(-32000, "in-flight transaction limit reached for delegated accounts")
                        : Fault.pass());
        Payment payment = wallet.pay("native", payee, 1);
        payment.reaches("sent");

        await().during(Duration.ofMillis(1500)).until(() -> payment.state().equals("sent"));
        chain.proxy().reset();

        payment.lands();
        assertThat(sql("select kind from audit_record where key_id = ?", wallet.id()))
                .containsExactly("transaction");
    }

    @Test
    void aLaneThatADeadReplicaHeldIsTakenOver() {
        wallet.pay("native", payee, 1).lands();
        sql(
                "update lane set fence = fence + 1, lease_until = now() + interval '1 s' where sender = ?",
                wallet.address());

        wallet.pay("native", payee, 1).lands();

        assertThat(chain.wei(payee)).isEqualTo(2);
    }

    @Test
    void aReplicaThatLostItsLeaseBroadcastsNothing() {
        Payment payment = wallet.quote("native", payee, 1);
        var stolen = new AtomicBoolean();
        var sentWhileStolen = new AtomicBoolean();
        chain.proxy().intercept(request -> {
            if (request.is("eth_estimateGas") && stolen.compareAndSet(false, true)) {
                sql(
                        "update lane set fence = 1000, lease_until = now() + interval '1 s' where sender = ?",
                        wallet.address());
            } else if (request.is(SEND)
                    && sql("select fence from lane where sender = ?", wallet.address())
                            .contains("1000")) {
                sentWhileStolen.set(true);
            }
            return Fault.pass();
        });

        payment.executed().lands();

        assertThat(stolen).isTrue();
        assertThat(sentWhileStolen).isFalse();
        assertThat(wallet.nonce()).isEqualTo(1);
    }

    private JsonNode outbid(JsonNode pooled) {
        chain.baseFee(Chain.number(pooled.get("maxFeePerGas")).add(Chain.GWEI));
        Waiting.until(() -> assertThat(chain.pooled(wallet.address()))
                .singleElement()
                .satisfies(now -> assertThat(now.get("hash")).isNotEqualTo(pooled.get("hash"))));
        return chain.awaitPooled(wallet.address());
    }
}
