package io.keystead.acceptance;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.errors.ServerError;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.FeeOption;
import io.keystead.client.transactions.FeeOptionSelector;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.client.transactions.TransactionStatus;
import io.keystead.devstack.dev.Faucet;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What sending must do on every kind of node. */
abstract class SendingSuite {
    private final Keystead keystead;
    private final Chain chain;
    private final String recipient = Chain.newAddress();

    SendingSuite(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
    }

    @Test
    void aSponsoredWalletSendsWithoutEther() {
        User user = holderOfTokens(Keystead.DEV);

        TransactionResult sent = user.wallet().callContract(transfer("4"));

        assertThat(chain.receipt(sent).path("from").asText()).isNotEqualToIgnoringCase(user.address());
        assertThat(chain.tokens(recipient)).isEqualTo(Faucet.tokens("4"));
        assertThat(chain.tokens(user.address())).isEqualTo(Faucet.tokens("96"));
        assertThat(chain.ether(user.address())).isZero();
    }

    @Test
    void withoutASponsorTheFeeIsPaidInATokenAndIsWhatWasQuoted() {
        User user = holderOfTokens(Keystead.UNSPONSORED);
        user.awaitTokens(chain.token(), Faucet.tokens("100"));
        var chosen = new AtomicReference<FeeOption>();
        FeeOptionSelector selector = options -> {
            chosen.set(FeeOptionSelector.firstAvailable().select(options).orElseThrow());
            return Optional.of(chosen.get());
        };

        chain.receipt(user.wallet().callContract(transfer("4"), SendOptions.DEFAULT.withFeeSelector(selector)));

        assertThat(chosen.get().token().symbol()).isEqualTo("TEST");
        assertThat(chosen.get().value()).isPositive();
        assertThat(chain.tokens(user.address()))
                .isEqualTo(Faucet.tokens("96").subtract(chosen.get().value()));
    }

    @Test
    void oneQuotePaysOnceHoweverOftenItIsExecuted() {
        User user = holderOfTokens(Keystead.DEV);
        String txnId = user.wallet()
                .prepareContractCall(transfer("1"), TransactionMode.RELAYER)
                .txnId();
        assertThat(user.wallet().getTransactionStatus(txnId).status()).isEqualTo(TransactionStatus.QUOTED);
        List<Request> executes = Stream.generate(() -> user.device().request("Execute", Map.of("txnId", txnId)))
                .limit(20)
                .toList();

        assertThat(Reply.tally(Request.race(executes, keystead.authReplicas()))).isEqualTo(Map.of(Reply.OK, 20L));
        TransactionResult mined = user.wallet().waitForTransaction(txnId, StatusPolling.DEFAULT);
        user.wallet().execute(txnId, null);
        // A later send of the same wallet is behind anything that the repeats might have queued.
        chain.receipt(user.wallet().callContract(transfer("10")));

        assertThat(chain.tokens(recipient)).isEqualTo(Faucet.tokens("11"));
        assertThat(user.wallet().getTransactionStatus(txnId).txnHash())
                .isNotNull()
                .isEqualTo(mined.txnHash());
    }

    @Test
    void nativeAndRelayedSendsOfOneWalletMix() {
        User user = keystead.newUser();
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));

        List<TransactionResult> accepted = IntStream.range(0, 6)
                .mapToObj(i -> user.wallet()
                        .sendTransaction(
                                Transaction.payment(Network.LOCAL, recipient, BigInteger.ONE.shiftLeft(4 * i)),
                                SendOptions.DEFAULT
                                        .withMode(i % 2 == 0 ? TransactionMode.RELAYER : TransactionMode.NATIVE)
                                        .withoutWaiting()))
                .toList();
        accepted.forEach(sent -> chain.receipt(user.wallet().waitForTransaction(sent.txnId(), StatusPolling.DEFAULT)));

        assertThat(chain.ether(recipient)).isEqualTo(0x111111);
    }

    @ParameterizedTest
    @EnumSource(TransactionMode.class)
    void aRevertIsRefusedInPlainWordsAndTheNextSendGoesThrough(TransactionMode mode) {
        User user = holderOfTokens(Keystead.DEV);
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));

        ServerError refusal = refusalOf(() -> user.wallet().prepareContractCall(transfer("101"), mode));

        assertThat(refusal)
                .extracting(ServerError::code, ServerError::status, ServerError::reason)
                .containsExactly(7306, 400, "INSUFFICIENT_BALANCE");
        assertThat(refusal.message()).containsIgnoringCase("token");
        chain.receipt(user.wallet().callContract(transfer("100"), SendOptions.DEFAULT.withMode(mode)));
        assertThat(chain.tokens(recipient)).isEqualTo(Faucet.tokens("100"));
    }

    @Test
    void aMistypedAddressIsRefusedByItsField() {
        Transaction mistyped =
                Transaction.payment(Network.LOCAL, "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAee", BigInteger.ONE);

        ServerError refusal =
                refusalOf(() -> keystead.newUser().wallet().prepareTransaction(mistyped, TransactionMode.NATIVE));

        assertThat(refusal.reason()).isEqualTo("INVALID_ADDRESS");
        assertThat(refusal.details().path("field").asText()).isEqualTo("to");
    }

    private User holderOfTokens(String project) {
        User user = keystead.newUser(project);
        chain.faucet().giveTokens(user.address(), Faucet.tokens("100"));
        return user;
    }

    private ContractCall transfer(String amount) {
        return ContractCall.tokenTransfer(Network.LOCAL, chain.token(), recipient, Faucet.tokens(amount));
    }
}
