package io.keystead.signing.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.Starknet;
import io.keystead.signing.support.StarknetWallet;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.starknet.StarknetCall;
import io.keystead.testbed.Fault;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class IdempotencyTest extends ServiceTest {
    private static final String KEY = "payout-7";

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aRetryFindsThePaymentInEveryStateWithNoNodeAndNoBalance(String mode) {
        TestWallet wallet = richWallet();
        Payment payment = quote(wallet, "mode", mode);
        assertThat(prepare(wallet, "mode", mode).ok()).isEqualTo(payment.quote());

        chain.automine(false);
        payment.executed().reaches("sent");
        assertFinds(payment, "pending", prepare(wallet, "mode", mode));
        chain.awaitPooled(mode.equals("native") ? wallet.address() : relayerOf(payment));
        chain.anvil().mine(1);
        payment.lands();

        wallet.funded(BigInteger.ZERO);
        chain.proxy().intercept(request -> Fault.dropRequest());
        assertFinds(payment, "executed", prepare(wallet, "mode", mode));
        assertThat(payment.executed().state()).isEqualTo("executed");
        assertThat(chain.wei(payee)).isEqualTo(255);
    }

    @Test
    void ordinaryVariantsAndAnotherDeviceMakeTheSameRequest() {
        TestWallet wallet = richWallet();
        Payment payment = quote(wallet);
        Caller first = wallet.user().caller();
        var phone = new User(new Caller(first.projectId(), first.userId(), "0xphone", Scope.FULL, null));

        assertFinds(payment, "quoted", prepare(wallet.as(phone)));
        assertFinds(payment, "quoted", prepare(wallet, "to", payee.toLowerCase(Locale.ROOT), "value", "0x00FF"));
        assertFinds(payment, "quoted", prepare(wallet, "value", 255, "data", "0x", "mode", " Relayer"));
        assertFinds(payment, "quoted", prepare(wallet, "network", "chain-31337", "idempotencyKey", KEY + "\n"));
        assertFinds(payment, "quoted", prepare(wallet, "walletId", wallet.id().toUpperCase(Locale.ROOT)));
        Payment withGas = quote(wallet, "idempotencyKey", "gas", "gasLimit", "65536");
        assertFinds(withGas, "quoted", prepare(wallet, "idempotencyKey", "gas", "gasLimit", "0x10000"));
        assertThat(quote(wallet, "idempotencyKey", "Payout-7").id()).isNotEqualTo(payment.id());
    }

    @Test
    void aContractCallIsFoundWithoutAskingForTheContractsCode() {
        TestWallet wallet = richWallet();
        String data = Chain.calldata("approve(address,uint256)", payee, 16);
        Payment payment = quote(wallet, "to", chain.token(), "value", "0", "data", data);
        chain.proxy().intercept(request -> Fault.dropRequest());

        Reply again = wallet.call(
                "PrepareEthereumContractCall",
                "idempotencyKey",
                KEY,
                "contract",
                chain.token(),
                "method",
                "approve(address,uint)",
                "args",
                List.of(Map.of("type", "address", "value", payee), Map.of("type", "uint256", "value", "0x10")));

        assertFinds(payment, "quoted", again);
    }

    @Test
    void anotherRequestIsAConflictEvenAfterTheQuoteExpired() {
        TestWallet wallet = richWallet();
        Payment payment = quote(wallet);
        String sibling = wallet.user().newWallet(chain).id();
        lapse(payment);

        Map.of(
                        "to",
                        Chain.newAddress(),
                        "value",
                        "256",
                        "data",
                        "0x01",
                        "gasLimit",
                        "90000",
                        "mode",
                        "native",
                        "network",
                        around.deep().id(),
                        "walletId",
                        sibling)
                .forEach((field, other) -> {
                    Reply conflict = prepare(wallet, field, other)
                            .refused(409, 7200, "INVALID_REQUEST")
                            .blames("idempotencyKey");
                    assertThat(conflict.message()).contains(field.equals("to") ? "recipient" : field);
                    assertThat(conflict.body().at("/details/txnId").asText()).isEqualTo(payment.id());
                });
        assertThat(transactionsOf(wallet)).containsExactly(payment.id());
    }

    @Test
    void racingRetriesPayOnceAlsoWhenTheyRenewAnExpiredQuote() {
        TestWallet wallet = richWallet();
        List<String> first = inParallel(12, i -> quote(wallet).id());
        assertThat(transactionsOf(wallet)).containsExactly(first.get(0));
        assertThat(first).containsOnly(first.get(0));
        Payment expired = quote(wallet);
        lapse(expired);

        List<Payment> renewed = inParallel(12, i -> quote(wallet).executed());

        assertThat(renewed).extracting(Payment::id).containsOnly(renewed.get(0).id());
        renewed.get(0).lands();
        expired.execute().refused(400, 7309, "QUOTE_EXPIRED");
        assertThat(transactionsOf(wallet)).hasSize(2);
        assertThat(chain.wei(payee)).isEqualTo(255);
    }

    @Test
    void aRetryThatItsTwinOvertookIsNotRefusedForTheSpentBalance() {
        TestWallet wallet = wallet("sponsored").funded(BigInteger.valueOf(255));
        var arrived = new CompletableFuture<Boolean>();
        var paid = new CompletableFuture<Boolean>();
        var isFirst = new AtomicBoolean(true);
        String address = payee.substring(2).toLowerCase(Locale.ROOT);
        chain.proxy().intercept(request -> {
            if (request.params().toString().toLowerCase(Locale.ROOT).contains(address) && isFirst.getAndSet(false)) {
                arrived.complete(true);
                paid.join();
            }
            return Fault.pass();
        });
        CompletableFuture<Reply> slow = CompletableFuture.supplyAsync(() -> prepare(wallet));
        arrived.join();

        Payment twin;
        try {
            twin = quote(wallet).executed();
            twin.lands();
        } finally {
            paid.complete(true);
        }

        assertFinds(twin, "executed", slow.join());
    }

    @Test
    void aRefusedRequestLeavesTheKeyFreeAndAnUnsignedFailureIsQuotedAgain() {
        TestWallet wallet = wallet("unsponsored");
        prepare(wallet, "mode", "native", "value", "1").refused(400, 7306, "INSUFFICIENT_BALANCE");
        Payment failed = quote(wallet.funded(Chain.ETHER), "mode", "native");
        wallet.funded(BigInteger.ZERO);
        failed.executed().fails();
        prepare(wallet, "mode", "native").refused(400, 7306, "INSUFFICIENT_BALANCE");

        Payment second = quote(wallet.funded(Chain.ETHER), "mode", "native");

        assertThat(second.id()).isNotEqualTo(failed.id());
        second.executed().lands();
        assertThat(chain.wei(payee)).isEqualTo(255);
    }

    @Test
    void aFailureThatWasSignedIsNotRepeated() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = quote(wallet, "mode", "native").executed();
        chain.awaitPooled(wallet.address());
        chain.anvil().rpc("anvil_setCode", payee, "0x5f5ffd");
        chain.anvil().mine(1);
        payment.fails();
        chain.anvil().rpc("anvil_setCode", payee, "0x");

        assertFinds(payment, "failed", prepare(wallet, "mode", "native"));
    }

    @Test
    void aPaymentThatWasSignedAndDisplacedIsNotRepeated() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = quote(wallet, "mode", "native").executed();
        chain.awaitPooled(wallet.address());
        chain.mineAs(wallet.address(), wallet.address(), "0x");
        // The rival's high tip must leave the fee history, by which other tests are priced.
        chain.anvil().mine(30);
        payment.fails();

        assertFinds(payment, "failed", prepare(wallet, "mode", "native"));
    }

    @Test
    void aCancelledQuoteOrHeldPaymentStaysCancelled() {
        around.trustlists().distrust(payee);
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        Payment quoted = quote(wallet);
        Payment held = quote(wallet, "idempotencyKey", "held").executed();

        Stream.of(quoted, held)
                .forEach(payment -> wallet.user()
                        .call("CancelTransaction", Map.of("txnId", payment.id()))
                        .ok());

        assertFinds(quoted, "cancelled", prepare(wallet));
        assertFinds(held, "cancelled", prepare(wallet, "idempotencyKey", "held"));
    }

    @Test
    void whatTheGuardiansRejectedIsNotAskedAgain() {
        around.trustlists().distrust(payee);
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        Payment held = quote(wallet).executed();
        assertFinds(held, "pending", prepare(wallet));

        Guardian.vote(wallet.user(), linkOf(held.id()), "REJECT").ok();
        held.fails();

        assertFinds(held, "failed", prepare(wallet));
    }

    @Test
    void eachUserAndEachSessionHasItsOwnKeys() {
        TestWallet wallet = richWallet();
        TestWallet game = wallet.session("0xgame", payee);
        Payment ofGame = quote(game, "value", "1");

        assertThat(Stream.of(ofGame, quote(wallet), quote(wallet.session("0xshop", payee)), quote(richWallet())))
                .extracting(Payment::id)
                .doesNotHaveDuplicates();
        assertFinds(ofGame, "quoted", prepare(game, "value", "1"));
    }

    @Test
    void aKeyIsOneLineOfUpTo255CharactersAndLastsAsLongAsItsTransaction() {
        TestWallet wallet = richWallet();
        Stream.of("", " ", "a\0b", "k".repeat(256), List.of())
                .forEach(key -> prepare(wallet, "idempotencyKey", key).blames("idempotencyKey"));
        String longest = "界".repeat(254) + "'";
        Payment payment = quote(wallet, "idempotencyKey", longest);

        sql("delete from txn where id = ?", payment.id());

        prepare(wallet, "idempotencyKey", longest, "value", "1").ok();
    }

    @Test
    void onStarknetAnEntryPointsNameAndSelectorAreTheSameRequest() {
        assumeTrue(around.starknet().source().isReal(), () -> StarknetDevnet.skipped("idempotency keys"));
        StarknetWallet wallet = StarknetWallet.of("unsponsored");
        around.starknet().node().mint(wallet.address(), Starknet.STRK.shiftLeft(4));
        JsonNode first = prepareTransfer(wallet, "transfer", "16").ok();
        String selector = StarknetCall.selectorOf("transfer").toString();

        assertThat(prepareTransfer(wallet, selector, "0x010").ok()).isEqualTo(first);
        prepareTransfer(wallet, "transfer", "17").refused(409, 7200, "INVALID_REQUEST");
    }

    private static Reply prepareTransfer(StarknetWallet wallet, String entrypoint, String amount) {
        var call = Map.of("to", StarknetRpc.STRK, "entrypoint", entrypoint, "calldata", List.of("0xc0c", amount, "0"));
        return wallet.user()
                .call(
                        "PrepareStarknetTransaction",
                        Map.of(
                                "network",
                                "devnet",
                                "walletId",
                                wallet.id(),
                                "mode",
                                "native",
                                "calls",
                                List.of(call),
                                "idempotencyKey",
                                KEY));
    }

    private Reply prepare(TestWallet wallet, Object... changes) {
        return wallet.call(
                "PrepareEthereumTransaction",
                Stream.concat(Stream.of("to", payee, "value", "255", "idempotencyKey", KEY), Stream.of(changes))
                        .toArray());
    }

    private Payment quote(TestWallet wallet, Object... changes) {
        return new Payment(wallet.user(), prepare(wallet, changes).ok());
    }

    private static void assertFinds(Payment payment, String status, Reply reply) {
        assertThat(reply.ok().get("txnId").asText()).isEqualTo(payment.id());
        assertThat(reply.ok().get("status").asText()).isEqualTo(status);
    }

    private void lapse(Payment payment) {
        sql("update txn set expires_at = now() - interval '1 second' where id = ?", payment.id());
    }

    private String relayerOf(Payment payment) {
        return sql("select sender from txn where id = ?", payment.id()).get(0);
    }

    private List<String> transactionsOf(TestWallet wallet) {
        return sql(
                "select id from txn where user_id = ?",
                wallet.user().caller().userId().toString());
    }
}
