package io.keystead.signing.chains.starknet;

import static io.keystead.signing.support.Starknet.STRK;
import static io.keystead.signing.support.StarknetWallet.transfer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Words;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Family;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.ArgentKeyScheme;
import io.keystead.signing.keys.KeyRole;
import io.keystead.signing.keys.KeySigner;
import io.keystead.signing.keys.SealedKey;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.OperatorAccounts;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.Starknet;
import io.keystead.signing.support.StarknetWallet;
import io.keystead.signing.support.Waiting;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.keystead.testbed.Fault;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first test also runs from a recording, which needs a new chain. The others need the real node. */
@QuarkusTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StarknetSendingTest extends ServiceTest {
    private static final String SEND = "starknet_addInvokeTransaction";
    private static final BigInteger PLENTY = STRK.multiply(BigInteger.valueOf(100));

    @Inject
    KeySigner signer;

    @Inject
    Pool keyStore;

    @Inject
    Vertx vertx;

    private Starknet starknet;
    private StarknetRpc node;

    @BeforeEach
    void connect() {
        starknet = around.starknet();
        node = starknet.node();
        starknet.proxy().reset();
    }

    @Test
    @Order(1)
    void anAccountIsDeployedOnFirstUseAndSendsInBothModes() {
        StarknetWallet sponsored = StarknetWallet.of("sponsored");
        StarknetWallet paying = StarknetWallet.of("unsponsored");
        Map.of(sponsored.address(), "sponsored", paying.address(), "paying", starknet.relayer(), "relayer")
                .forEach(starknet.source()::alias);
        node.mint(sponsored.address(), STRK);
        sponsored.prepare("relayer", transfer("0xb0b", STRK)).refused(503, 7307, "PAYMASTER_ERROR");
        node.mint(starknet.relayer(), PLENTY.multiply(BigInteger.TEN));
        Waiting.until(
                () -> sponsored.prepare("relayer", transfer("0xb0b", STRK)).ok());

        Payment relayed = sponsored.pay("relayer", "0xb0b", STRK);
        assertThat(relayed.quote().get("sponsored").asBoolean()).isTrue();
        assertThat(land(relayed)).matches("0x[0-9a-f]{64}");
        assertThat(node.balance(sponsored.address())).isZero();

        node.mint(paying.address(), STRK.shiftLeft(1));
        assertThat(paying.prepare("native", transfer("0xb0b", PLENTY))
                        .refused(400, 7306, "INSUFFICIENT_BALANCE")
                        .message())
                .contains("too few tokens");
        assertThat(paying.prepare("native", transfer("0xb0b", STRK.shiftLeft(1)))
                        .message())
                .contains("holds 2 STRK", "fees included");
        assertThat(paying.prepare("native", Map.of("to", "0xdead", "entrypoint", "hello"))
                        .refused(400, 7306, "SIMULATION_FAILED")
                        .message())
                .contains("no such contract");
        assertThat(paying.prepare(
                                "native", Map.of("to", StarknetRpc.STRK, "entrypoint", "hello", "calldata", List.of(1)))
                        .message())
                .contains("no such entry point");
        Payment own = paying.pay("relayer", "0xb0b", STRK);
        assertThat(own.quote().at("/feeOptions/0/token/symbol").asText()).isEqualTo("STRK");
        land(own);

        assertThat(node.balance("0xb0b")).isEqualTo(STRK.shiftLeft(1));
        assertThat(STRK.subtract(node.balance(paying.address())))
                .isPositive()
                .isLessThan(new BigInteger(own.quote().at("/feeOptions/0/value").asText()));
        assertThat(sql("select kind from audit_record where key_id in (?, ?) order by id", sponsored.id(), paying.id()))
                .containsExactly("order", "deployment", "transaction");
        assertThat(events("keystead.transactions", paying.id()))
                .extracting(event -> event.at("/data/state").asText())
                .containsExactly("quoted", "queued", "sent", "included", "executed");
        starknet.source().endRecording();
    }

    @Test
    void mixedPaymentsLandOnceEachThoughRepliesAreLost() {
        StarknetWallet wallet = richOnTheRealNode("lost replies");
        var random = new Random(5);
        starknet.proxy()
                .intercept(request -> switch (request.method().startsWith("starknet_add") ? random.nextInt(3) : 2) {
                    case 0 -> Fault.dropReply();
                    case 1 -> Fault.dropRequest();
                    default -> Fault.pass();
                });

        List<Payment> payments = IntStream.range(0, 6)
                .mapToObj(i -> wallet.quote(i % 3 == 2 ? "relayer" : "native", "0x1001", BigInteger.TEN.pow(i)))
                .toList();
        inParallel(12, i -> payments.get(i / 2).execute().ok());
        payments.forEach(
                payment -> assertThat(end(payment).ok().get("state").asText()).isEqualTo("executed"));

        assertThat(node.balance("0x1001")).isEqualTo(111_111);
    }

    @Test
    void aPreviewSimulatesAnAccountThatIsNotDeployedYetAndItsAppFollowsThePayment() {
        StarknetWallet wallet = richOnTheRealNode("a preview");
        Map<String, ?> approve = Map.of("to", StarknetRpc.STRK, "entrypoint", "approve", "calldata", List.of(9, 5, 0));
        var quote = new Payment(
                wallet.user(),
                wallet.prepare("relayer", transfer("0x1009", STRK), approve).ok());
        Map<String, String> id = Map.of("txnId", quote.id());

        JsonNode preview = wallet.user().call("PreviewTransaction", id).ok();
        String hash = land(quote.executed());

        assertThat(preview.get("simulated").asBoolean()).isTrue();
        assertThat(preview.get("changes").findValuesAsText("kind")).containsExactly("out", "allow");
        assertThat(preview.findValuesAsText("amount")).containsExactly(STRK.toString(), "5");
        assertThat(preview.findValuesAsText("symbol")).containsExactly("STRK", "STRK");
        assertThat(wallet.user()
                        .post("/internal/WalletPublic/GetCallsStatus", Json.text(id))
                        .ok())
                .isEqualTo(Json.MAPPER.valueToTree(
                        Map.of("network", "SN_SEPOLIA", "state", "executed", "status", 200, "txnHash", hash)));
    }

    @Test
    void aTransactionThatIsPricedOutIsSignedAgainAtTheSameNonce() {
        StarknetWallet wallet = richOnTheRealNode("a fee bump");
        land(wallet.pay("relayer", "0x1002", BigInteger.ONE));
        Set<String> offers = ConcurrentHashMap.newKeySet();
        starknet.proxy().intercept(request -> {
            if (request.is(SEND)) {
                offers.add(request.params()
                        .at("/0/resource_bounds/l2_gas/max_price_per_unit")
                        .asText());
            }
            return request.is(SEND) && offers.size() < 3
                    ? Fault.error(65, "Transaction fee below minimum")
                    : Fault.pass();
        });

        land(wallet.pay("native", "0x1002", BigInteger.TEN));

        assertThat(offers).hasSizeGreaterThanOrEqualTo(3);
        assertThat(node.balance("0x1002")).isEqualTo(11);
    }

    @Test
    void feeBumpsStopWhereTheSponsorBudgetEnds() {
        StarknetWallet wallet = richOnTheRealNode("fee bumps within a budget");
        String user = wallet.user().caller().userId().toString();
        List<BigInteger> bounds = new CopyOnWriteArrayList<>();
        starknet.proxy().intercept(request -> {
            if (!request.is(SEND)) {
                return Fault.pass();
            }
            bounds.add(request.params()
                    .at("/0/resource_bounds")
                    .valueStream()
                    .map(bound -> Chain.number(bound.get("max_amount"))
                            .multiply(Chain.number(bound.get("max_price_per_unit"))))
                    .reduce(BigInteger.ZERO, BigInteger::add));
            return Fault.error(65, "Transaction fee below minimum");
        });
        Payment payment = wallet.quote("relayer", "0x100a", BigInteger.ONE);
        var quoted = new BigInteger(sql("select quote::json ->> 'sponsorCost' from txn where id = ?", payment.id())
                .get(0));
        BigInteger left = quoted.add(quoted.shiftRight(2));
        BigInteger budget = BigInteger.TEN.pow(20);
        sql(
                "insert into sponsor_spending values ('sponsored', 'SN_SEPOLIA', (now() at time zone 'UTC')::date, ?, ?)",
                user,
                budget.subtract(left).toString());

        payment.executed();

        Waiting.until(() -> assertThat(bounds).anyMatch(bound -> bound.compareTo(quoted) > 0));
        await().during(Duration.ofSeconds(2))
                .until(() -> bounds.stream().allMatch(bound -> bound.compareTo(left) <= 0));
        assertThat(new BigInteger(sql("select amount from sponsor_spending where user_id = ?", user)
                        .get(0)))
                .isLessThanOrEqualTo(budget);
        starknet.proxy().reset();
        land(payment);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aTransactionThatNodesKeepRefusingIsCancelledAndHoldsNothingUp(String mode) {
        StarknetWallet wallet = richOnTheRealNode("a cancellation");
        starknet.proxy()
                .intercept(request ->
                        request.is(SEND) && request.params().toString().contains("0x1003\"")
                                ? Fault.error(55, "Account validation failed")
                                : Fault.pass());

        assertThat(end(wallet.pay(mode, "0x1003", BigInteger.ONE))
                        .body()
                        .get("code")
                        .asInt())
                .isEqualTo(7306);
        land(wallet.pay(mode, "0x1004", BigInteger.ONE));

        assertThat(node.balance("0x1003")).isZero();
    }

    @Test
    void aTransactionThatIsTakenAndNeverMinedIsCancelled() {
        StarknetWallet wallet = richOnTheRealNode("a dropped transaction");
        starknet.proxy()
                .intercept(request ->
                        request.is(SEND) && request.params().toString().contains("0x1008\"")
                                ? Fault.error(59, "Duplicate")
                                : Fault.pass());

        assertThat(end(wallet.pay("native", "0x1008", BigInteger.ONE)).message())
                .contains("cancelled");
        assertThat(node.balance("0x1008")).isZero();
    }

    @Test
    void anOrderThatTheNodeCannotEstimateHoldsUpNoOtherWalletsAndFails() {
        StarknetWallet wallet = richOnTheRealNode("an order that cannot be estimated");
        StarknetWallet other = richOnTheRealNode("another wallet's order");
        Payment stuck = wallet.quote("relayer", "0x1009", BigInteger.ONE);
        starknet.proxy()
                .intercept(request -> request.params().toString().contains("0x1009\"")
                        ? Fault.error(-32_603, "Internal error")
                        : Fault.pass());

        stuck.execute().ok();
        land(other.pay("relayer", "0x1010", BigInteger.ONE));

        assertThat(stuck.fails().message()).contains("could not simulate");
    }

    @Test
    void whatUsesTooMuchIsRefusedAtItsQuoteOrBeforeItIsSigned() {
        StarknetWallet wallet = richOnTheRealNode("limits on gas");
        Payment quoted = wallet.quote("native", "0x1011", BigInteger.ONE);
        var gas = new AtomicLong(150_000_000);
        starknet.proxy()
                .intercept(request -> !request.is("starknet_estimateFee")
                        ? Fault.pass()
                        : Fault.rewrite(reply -> {
                            ((ObjectNode) reply.at("/result/1"))
                                    .put("l2_gas_consumed", "0x" + Long.toHexString(gas.get()));
                            return reply;
                        }));

        wallet.prepare("relayer", transfer("0x1011", BigInteger.ONE)).blames("mode");
        gas.set(700_000_000);
        assertThat(wallet.prepare("native", transfer("0x1011", BigInteger.ONE)).message())
                .contains("more than 1000000000 L2 gas");
        gas.set(6_000_000);
        assertThat(quoted.executed().fails().message()).contains("risen above the quote's");
        assertThat(sql("select kind from audit_record where key_id = ?", wallet.id()))
                .isEmpty();
    }

    @Test
    void aRevertInABlockComesBackDecodedWithItsHash() {
        StarknetWallet wallet = richOnTheRealNode("a revert");
        land(wallet.pay("relayer", "0x1005", BigInteger.ONE));
        BigInteger most = PLENTY.subtract(STRK);
        // The order passes its dry run, and the funds leave before it is mined.
        starknet.proxy().intercept(request -> request.is(SEND) ? Fault.dropRequest() : Fault.pass());
        Payment doomed = wallet.pay("relayer", "0x1005", most);
        doomed.reaches("sent");
        sendFromOutside(wallet, STRK.shiftLeft(1));
        starknet.proxy().reset();

        Reply failure = end(doomed).refused(400, 7306, "INSUFFICIENT_BALANCE");

        assertThat(failure.message()).startsWith("The transaction reverted: the wallet has too few tokens");
        assertThat(node.receipt(failure.body().at("/details/txnHash").asText())
                        .get("execution_status")
                        .asText())
                .isEqualTo("REVERTED");
    }

    @Test
    void aNonceThatIsTakenFromOutsideFailsTheTransactionWithoutPaying() {
        StarknetWallet wallet = richOnTheRealNode("a taken nonce");
        land(wallet.pay("relayer", "0x1006", BigInteger.ONE));
        starknet.proxy().intercept(request -> request.is(SEND) ? Fault.dropRequest() : Fault.pass());
        Payment displaced = wallet.pay("native", "0x1006", BigInteger.TEN);
        displaced.reaches("sent");
        sendFromOutside(wallet, BigInteger.ONE);
        starknet.proxy().reset();

        assertThat(end(displaced).message()).contains("took its nonce");
        assertThat(node.balance("0x1006")).isEqualTo(1);
    }

    @Test
    void aPaymentThatAReorgUndoesBeforeItIsFinalIsSentAgain() {
        StarknetWallet wallet = richOnTheRealNode("a reorg");
        land(wallet.pay("relayer", "0x1007", BigInteger.ONE));
        Payment payment = wallet.pay("native", "0x1007", BigInteger.TEN);
        long first = payment.reaches("included").get("blockNumber").asLong();
        starknet.proxy().intercept(request -> request.is(SEND) ? Fault.dropRequest() : Fault.pass());

        node.abortFrom(first);
        node.mint("0x1", BigInteger.ONE);
        payment.reaches("sent");
        starknet.proxy().reset();

        land(payment);
        assertThat(payment.status().ok().get("blockNumber").asLong()).isEqualTo(first + 1);
        assertThat(node.balance("0x1007")).isEqualTo(11);
    }

    @Test
    void anExecutedPaymentIsSentAgainAfterAReorgAndIsFinalOnlyOnceAcceptedOnL1() {
        StarknetWallet wallet = richOnTheRealNode("finality");
        land(wallet.pay("relayer", "0x100e", BigInteger.ONE));
        Payment payment = wallet.pay("native", "0x100f", BigInteger.TEN);
        land(payment);
        assertThat(payment.status().ok().get("final").asBoolean()).isFalse();

        node.abortFrom(payment.status().ok().get("blockNumber").asLong());
        node.addEmptyBlock();
        node.addEmptyBlock();
        assertThat(node.balance("0x100f")).isZero();
        land(payment);
        node.devnet("acceptOnL1", Map.of("starting_block_id", "latest"));

        Waiting.until(
                () -> assertThat(payment.status().ok().get("final").asBoolean()).isTrue());
        assertThat(node.balance("0x100f")).isEqualTo(10);
    }

    @Test
    void aCallIsQuotedBehindTheUnminedApprovalThatItNeeds() {
        StarknetWallet wallet = richOnTheRealNode("quoting behind an approval");
        LongFunction<Map<String, Object>> taking = fri -> Map.of(
                "to",
                StarknetRpc.STRK,
                "entrypoint",
                "transfer_from",
                "calldata",
                List.of(wallet.address(), "0x10b7", fri, 0));
        Map<String, Object> approve =
                Map.of("to", StarknetRpc.STRK, "entrypoint", "approve", "calldata", List.of(wallet.address(), 5, 0));
        assertThat(wallet.prepare("native", taking.apply(5)).status()).isEqualTo(400);
        starknet.proxy().intercept(request -> request.is(SEND) ? Fault.dropRequest() : Fault.pass());
        new Payment(wallet.user(), wallet.prepare("native", approve).ok()).executed();

        assertThat(wallet.prepare("native", taking.apply(6)).status()).isEqualTo(400);
        Payment payment = new Payment(
                        wallet.user(), wallet.prepare("native", taking.apply(5)).ok())
                .executed();
        starknet.proxy().reset();

        end(payment).ok();
        assertThat(node.balance("0x10b7")).isEqualTo(5);
    }

    /** A transaction is confirmed with one block on top. Returns its hash. */
    private String land(Payment payment) {
        payment.reaches("included");
        node.addEmptyBlock();
        return payment.lands();
    }

    /** It comes last, since the relayer is then topped up whenever it has less than half a million STRK. */
    @Test
    @Order(Integer.MAX_VALUE)
    void theFundingAccountDeploysItselfAndTopsUpTheRelayer() {
        StarknetWallet wallet = richOnTheRealNode("a top-up");
        String funding = new OperatorAccounts("devnet").funding();
        BigInteger target = STRK.multiply(BigInteger.valueOf(1_000_000));

        node.mint(funding, target.shiftLeft(1));

        Waiting.until(() -> {
            wallet.prepare("relayer", transfer("0xb0b", STRK));
            assertThat(node.balance(starknet.relayer())).isEqualTo(target);
        });
        Waiting.until(() -> {
            node.addEmptyBlock();
            assertThat(sql("select nonce from slot where sender = ?", funding)).isEmpty();
        });
        assertThat(node.balance(starknet.relayer())).isEqualTo(target);
        assertThat(node.rpc("starknet_getNonce", "latest", funding).asText()).isEqualTo("0x2");
    }

    private Reply end(Payment payment) {
        Waiting.until(() -> {
            node.addEmptyBlock();
            assertThat(payment.status().body().path("status").asText()).isNotEqualTo("pending");
        });
        return payment.status();
    }

    /** As the holder of an exported key could. */
    private void sendFromOutside(StarknetWallet wallet, BigInteger fri) {
        var call = new StarknetCall(
                Felt.parse(StarknetRpc.STRK), "transfer", List.of(Felt.of(0x999), Felt.of(fri), Felt.ZERO));
        long price = 10_000_000_000L;
        var header = TransactionHeader.of(
                Felt.ofText("SN_SEPOLIA"),
                0,
                Resources.of(0, 10_000_000, 1000).boundedAt(Resources.of(price, price, price), BigInteger.ZERO));
        var invoke = new AccountTransaction.Invoke(header, StarknetAddress.parse(wallet.address()), List.of(call));
        KeyIdentity key = new KeyIdentity(
                UUID.fromString(wallet.id()),
                new Owner.User("sponsored", wallet.user().caller().userId()),
                Family.STARKNET,
                wallet.address());
        node.rpc(
                SEND,
                invoke.toJson(Contexts.<List<Felt>>isolated(
                                vertx,
                                () -> Sql.first(
                                                keyStore,
                                                "select * from sealed_key where id = $1",
                                                SealedKey::from,
                                                key.id())
                                        .chain(stored -> signer.sign(
                                                key,
                                                stored.orElseThrow(),
                                                KeyRole.ACCOUNT,
                                                Words.of(invoke.hash().value())))
                                        .map(ArgentKeyScheme::decodeSignature))
                        .await()
                        .indefinitely()));
    }

    private StarknetWallet richOnTheRealNode(String what) {
        assumeTrue(starknet.source().isReal(), () -> StarknetDevnet.skipped(what));
        StarknetWallet wallet = StarknetWallet.of("sponsored");
        node.mint(starknet.relayer(), PLENTY);
        node.mint(wallet.address(), PLENTY);
        return wallet;
    }
}
