package io.keystead.acceptance;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.errors.ServerError;
import io.keystead.client.transactions.CallBatch;
import io.keystead.client.transactions.Deployment;
import io.keystead.client.transactions.ListedTransaction;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionDetails;
import io.keystead.client.transactions.TransactionFilter;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionPage;
import io.keystead.client.transactions.TransactionState;
import io.keystead.client.transactions.TransactionStatus;
import io.keystead.client.wallet.SignatureCheck;
import io.keystead.client.wallet.TransactionsClient;
import io.keystead.client.wallet.Wallet;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the Java client can send, follow and list beyond the OMS SDK's methods. */
@AcceptanceTest
class JavaClientSendingTest {
    private static final StatusPolling POLLING = StatusPolling.every(Duration.ofMillis(100), Duration.ofSeconds(45));
    private static final SendOptions SPONSORED = SendOptions.DEFAULT.withPolling(POLLING);
    private static final SendOptions NATIVE = SPONSORED.withMode(TransactionMode.NATIVE);

    /** Deploys a contract whose whole code is the byte 0x00. */
    private static final String INIT_CODE = "0x60015ff3";

    private final Keystead keystead;
    private final Chain chain;
    private final User user;
    private final TransactionsClient transactions;
    private final String recipient = Chain.newAddress();

    JavaClientSendingTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
        user = keystead.newUser();
        transactions = user.wallet().transactions();
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
    }

    @ParameterizedTest
    @EnumSource
    void aBatchPaysEveryoneInOneTransaction(TransactionMode mode) {
        String other = Chain.newAddress();
        CallBatch batch = CallBatch.of(
                Network.LOCAL,
                CallBatch.Call.payment(recipient, BigInteger.ONE),
                CallBatch.Call.payment(other, BigInteger.TWO));

        chain.receipt(transactions.send(batch, SPONSORED.withMode(mode)).result());

        assertThat(List.of(chain.ether(recipient), chain.ether(other))).containsExactly(BigInteger.ONE, BigInteger.TWO);
        assertThat(transactions.list(Network.LOCAL, TransactionFilter.ALL.involving(other)))
                .singleElement()
                .satisfies(listed -> assertThat(listed.calls())
                        .extracting(ListedTransaction.Call::to)
                        .containsExactly(recipient, other));
    }

    @Test
    void aDeploymentGivesItsAddress() {
        TransactionDetails deployed = transactions.send(Deployment.of(Network.LOCAL, INIT_CODE), SPONSORED);

        assertThat(chain.node()
                        .rpc("eth_getCode", deployed.contractAddress(), "latest")
                        .asText())
                .isEqualTo("0x00");
        assertThat(transactions.list(Network.LOCAL, TransactionFilter.ALL))
                .singleElement()
                .satisfies(listed -> {
                    assertThat(listed.contractAddress()).isEqualTo(deployed.contractAddress());
                    assertThat(listed.calls().get(0).initCode()).isEqualTo(INIT_CODE);
                });
    }

    @Test
    void aGasLimitReachesTheChain() {
        TransactionDetails sent = transactions.send(payment(1), NATIVE.withGasLimit(777_000));

        String gas = chain.node()
                .rpc("eth_getTransactionByHash", sent.txnHash())
                .get("gas")
                .asText();
        assertThat(Long.decode(gas)).isGreaterThanOrEqualTo(777_000);
    }

    @Test
    void aKeyPaysOnceFromAnyDeviceAndRefusesAnotherPayment() {
        SendOptions once = SPONSORED.withIdempotencyKey("payout-1");
        WalletClient phone = keystead.signIn(Keystead.DEV, user.email()).wallet();

        List<String> ids = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> (i % 2 == 0 ? phone : user.wallet())
                        .sendTransaction(payment(5), once)
                        .txnId())
                .toList();
        ServerError conflict = refusalOf(() -> phone.sendTransaction(payment(6), once));

        assertThat(ids).containsOnly(ids.get(0));
        assertThat(chain.ether(recipient)).isEqualTo(5);
        assertThat(conflict.status()).isEqualTo(409);
        assertThat(conflict.details().path("field").asText()).isEqualTo("idempotencyKey");
    }

    @Test
    void bytesAreSignedAndCheckedAsBytes() {
        byte[] message = {0, (byte) 0xff, 0x10};
        WalletClient wallet = user.wallet();

        String signature = wallet.signBytes(Network.LOCAL, message);

        assertThat(Chain.signer(PersonalMessage.digestOfBytes(Bytes.of(message)), signature))
                .isEqualTo(user.address());
        assertThat(wallet.isValidBytesSignature(SignatureCheck.activeWallet(), message, signature))
                .isTrue();
        assertThat(wallet.isValidMessageSignature(SignatureCheck.activeWallet(), "0x00ff10", signature))
                .isFalse();
    }

    @Test
    void aPaymentThatIsSpedUpShowsEachHashAndIsFollowedUntilItIsFinal() {
        String txnId = withoutBlocks(() -> {
            TransactionDetails first = signed(transactions.send(payment(1), NATIVE.withoutWaiting()), 1);
            assertThat(first.sender()).isEqualTo(user.address());
            assertThat(first.nonce()).isZero();
            assertThat(first.waitingFor()).isNotBlank();

            TransactionDetails second = signed(transactions.speedUp(first.txnId()), 2);
            assertThat(second.fee().max()).isGreaterThan(first.fee().max());
            return first.txnId();
        });

        TransactionDetails executed = transactions.waitForConfirmations(txnId, POLLING);
        assertThat(executed.isFinal()).isFalse();
        assertThat(executed.txnHash()).isEqualTo(executed.hashes().get(1));
        assertThat(executed.fee().paid()).isEqualTo(chain.gasCost(executed.result()));

        // anvil calls a block final once 64 have followed it.
        chain.node().rpc("anvil_mine", 65);
        TransactionDetails settled = transactions.waitForFinality(txnId, POLLING);
        assertThat(settled.isFinal()).isTrue();
        assertThat(settled.waitingFor()).isNull();
        assertThat(transactions.list(
                        Network.LOCAL,
                        TransactionFilter.ALL.withHash(settled.hashes().get(0))))
                .extracting(
                        ListedTransaction::isFinal,
                        ListedTransaction::nonce,
                        ListedTransaction::hashes,
                        ListedTransaction::fee)
                .containsExactly(tuple(true, 0L, settled.hashes(), settled.fee()));
        assertThat(refusalOf(() -> transactions.cancel(txnId)).status()).isEqualTo(409);
    }

    @Test
    void aCancelledPaymentIsNotPaidAndItsKeyDoesNotReviveIt() {
        SendOptions once = NATIVE.withIdempotencyKey("payout-2");
        String quote = transactions.prepare(payment(1), once).txnId();
        assertThat(transactions.cancel(quote).status()).isEqualTo(TransactionStatus.CANCELLED);
        assertThat(transactions.prepare(payment(1), once))
                .extracting(PreparedTransaction::txnId, PreparedTransaction::status)
                .containsExactly(quote, TransactionStatus.CANCELLED);

        String txnId = withoutBlocks(() -> {
            TransactionDetails sent = signed(transactions.send(payment(2), NATIVE.withoutWaiting()), 1);
            assertThat(transactions.cancel(sent.txnId()).cancelRequested()).isTrue();
            return signed(sent, 2).txnId();
        });

        Eventually.get(
                () -> transactions
                        .list(Network.LOCAL, TransactionFilter.ALL.inStates(TransactionState.FAILED))
                        .toList(),
                ended -> assertThat(ended)
                        .extracting(ListedTransaction::txnId, ListedTransaction::status)
                        .containsExactly(tuple(txnId, TransactionStatus.CANCELLED)));
        assertThat(chain.ether(recipient)).isZero();
    }

    @Test
    void aListIsPagedNewestFirstAndFiltered() {
        List<String> sent = IntStream.range(0, 3)
                .mapToObj(i -> transactions
                        .send(payment(1), NATIVE.withIdempotencyKey("order-" + i))
                        .txnId())
                .toList();

        TransactionPage first = transactions.listPage(Network.LOCAL, TransactionFilter.ALL, 2, null);
        TransactionPage second = transactions.listPage(Network.LOCAL, TransactionFilter.ALL, 2, first.nextCursor());

        assertThat(first.transactions()).extracting(ListedTransaction::txnId).containsExactly(sent.get(2), sent.get(1));
        assertThat(second.transactions()).extracting(ListedTransaction::txnId).containsExactly(sent.get(0));
        assertThat(second.nextCursor()).isNull();
        TransactionFilter middle = TransactionFilter.ALL
                .since(first.transactions().get(1).preparedAt())
                .until(first.transactions().get(0).preparedAt())
                .bySession(false);
        assertThat(transactions.list(Network.LOCAL, middle))
                .extracting(ListedTransaction::idempotencyKey)
                .containsExactly("order-1");
    }

    @Test
    void aNeverDelegatedWalletPaysItsOwnGasAndSendsNoBatch() {
        Wallet plain = user.wallet().createNeverDelegatedWallet("deposits");
        chain.faucet().giveEther(plain.address(), Faucet.ether("1"));
        CallBatch.Call call = CallBatch.Call.payment(recipient, BigInteger.ONE);

        TransactionDetails sent = transactions.send(payment(1), SPONSORED);
        ServerError refusal = refusalOf(() -> transactions.send(CallBatch.of(Network.LOCAL, call, call)));

        assertThat(sent.sender()).isEqualTo(plain.address());
        assertThat(chain.node().rpc("eth_getCode", plain.address(), "latest").asText())
                .isEqualTo("0x");
        assertThat(refusal.details().path("field").asText()).isEqualTo("calls");
        assertThat(user.wallet().listWallets())
                .extracting(Wallet::neverDelegate)
                .containsExactly(false, true);
    }

    private Transaction payment(long wei) {
        return Transaction.payment(Network.LOCAL, recipient, BigInteger.valueOf(wei));
    }

    /** Waits until this many attempts are signed, and the node has the last. */
    private TransactionDetails signed(TransactionDetails pending, int attempts) {
        return Eventually.get(() -> transactions.get(pending.txnId()), now -> {
            assertThat(now.hashes()).hasSize(attempts);
            assertThat(chain.node()
                            .rpc("eth_getTransactionByHash", now.hashes().get(attempts - 1))
                            .isObject())
                    .isTrue();
        });
    }

    private String withoutBlocks(Supplier<String> steps) {
        chain.node().rpc("evm_setAutomine", false);
        try {
            return steps.get();
        } finally {
            chain.node().rpc("evm_setAutomine", true);
            chain.node().rpc("evm_mine");
        }
    }
}
