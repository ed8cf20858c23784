package io.keystead.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsTransactionException;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.transactions.FeeOptionSelector;
import io.keystead.client.transactions.ListedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionDetails;
import io.keystead.client.transactions.TransactionFilter;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.client.transactions.TransactionStatus;
import io.keystead.client.wallet.WalletClient;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SendingTest {
    private static final Transaction PAYMENT =
            Transaction.payment(Network.LOCAL, ScriptedServer.ADDRESS, BigInteger.ONE);
    private static final SendOptions QUICK =
            SendOptions.DEFAULT.withPolling(StatusPolling.every(Duration.ofMillis(1), Duration.ofMinutes(1)));
    private static final String TOKEN_FEE =
            "{'token':{'symbol':'TEST','type':'erc20','contractAddress':'0x01','tokenID':'test-id'},'value':'5'}";

    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    final WalletClient wallet = server.signedInWallet();

    @Test
    void theWaitOutlastsPassingFailuresAndEndsAtAHash() {
        server.answer("TransactionStatus", 200, "{'status':'held'}");
        server.answer("TransactionStatus", 502, "<html>Bad gateway</html>");
        server.answer("TransactionStatus", 200, "{'status':'pending','txnHash':'0xbb'}");

        assertThat(wallet.sendTransaction(PAYMENT, QUICK))
                .isEqualTo(new TransactionResult("t1", TransactionStatus.PENDING, "0xbb"));
        assertThat(server.bodies("Execute")).hasSize(1);
    }

    @Test
    void aWaitThatRunsOutReturnsThePendingTransaction() {
        server.answer("TransactionStatus", 200, "{'status':'pending'}");
        TransactionResult result =
                wallet.sendTransaction(PAYMENT, QUICK.withPolling(StatusPolling.every(Duration.ZERO, Duration.ZERO)));
        assertThat(result).isEqualTo(new TransactionResult("t1", TransactionStatus.PENDING, null));
    }

    @Test
    void aFailureAtOrAfterExecuteNamesTheTransaction() {
        server.answer("Execute", 504, "");
        var unconfirmed =
                catchThrowableOfType(OmsTransactionException.class, () -> wallet.sendTransaction(PAYMENT, QUICK));
        assertThat(unconfirmed.code()).isEqualTo(ErrorCode.OMS_TRANSACTION_EXECUTION_UNCONFIRMED);
        assertThat(unconfirmed.txnId()).isEqualTo("t1");

        server.refuse("TransactionStatus", 400, 7306, "TX_FAILED", false);
        var failed = catchThrowableOfType(OmsTransactionException.class, () -> wallet.sendTransaction(PAYMENT, QUICK));
        assertThat(failed.reason()).contains("TX_FAILED");
        assertThat(failed.retryable()).isFalse();
    }

    @Test
    void theSelectorSeesBalancesAndItsChoiceGoesByTokenId() {
        server.answer(
                "PrepareEthereumTransaction",
                200,
                ScriptedServer.quote("t1", false, ScriptedServer.ETHER_FEE + "," + TOKEN_FEE));
        server.answer("GetTokenBalances", 200, "{'page':{},'balances':[{'contractAddress':'0x01','balance':'5'}]}");

        wallet.sendTransaction(
                PAYMENT,
                QUICK.withFeeSelector(FeeOptionSelector.firstAvailable()).withoutWaiting());
        assertThat(server.bodies("Execute")).containsExactly("{'txnId':'t1','feeOption':{'token':'test-id'}}");
        assertThat(server.bodies("TransactionStatus")).isEmpty();
    }

    @Test
    void aKeyThatFindsASentPaymentNeedsNoFeeThatTheWalletCanStillPay() {
        server.answer(
                "PrepareEthereumTransaction",
                200,
                ScriptedServer.quote("t1", false, TOKEN_FEE).replace("quoted", "executed"));

        wallet.sendTransaction(PAYMENT, QUICK.withIdempotencyKey("k").withFeeSelector(options -> Optional.empty()));

        assertThat(server.bodies("PrepareEthereumTransaction"))
                .singleElement()
                .asString()
                .contains("'idempotencyKey':'k'");
        assertThat(server.bodies("Execute")).containsExactly("{'txnId':'t1'}");
    }

    @Test
    void theWaitForFinalityOutlastsAReorg() {
        server.answer("TransactionStatus", 200, "{'status':'executed','txnHash':'0xaa','final':false}");
        server.answer("TransactionStatus", 200, "{'status':'pending','final':false}");
        server.answer("TransactionStatus", 200, "{'status':'executed','txnHash':'0xbb','final':true}");

        assertThat(wallet.transactions().waitForFinality("t1", QUICK.statusPolling()))
                .extracting(TransactionDetails::txnHash, TransactionDetails::isFinal, TransactionDetails::hashes)
                .containsExactly("0xbb", true, List.of());
    }

    @Test
    void aListGoesOnPastAnEmptyPage() {
        String time = "2026-01-01T00:00:00Z";
        server.answer("ListTransactions", 200, "{'transactions':[],'page':{'cursor':'c'}}");
        server.answer(
                "ListTransactions",
                200,
                "{'transactions':[{'txnId':'t1','status':'pending','state':'sent','preparedAt':'%s','executedAt':'%<s','calls':[]}],'page':{}}"
                        .formatted(time));

        assertThat(wallet.transactions().list(Network.LOCAL, TransactionFilter.ALL.since(Instant.parse(time))))
                .extracting(ListedTransaction::txnId)
                .containsExactly("t1");
        assertThat(server.bodies("ListTransactions").get(1)).contains("'since':'" + time + "'", "'cursor':'c'");
    }

    @Test
    void aMissingRecipientDeploysNothing() {
        assertThatThrownBy(() -> wallet.sendTransaction(Transaction.call(Network.LOCAL, null, "0x00")))
                .isInstanceOf(OmsValidationException.class);
        assertThat(server.bodies("PrepareEthereumTransaction")).isEmpty();
    }

    @Test
    void choosingNoFeeSendsNothing() {
        assertThatThrownBy(() ->
                        wallet.sendTransaction(PAYMENT, QUICK.withFeeSelector(FeeOptionSelector.firstAvailable())))
                .isInstanceOf(OmsValidationException.class);
        assertThat(server.bodies("Execute")).isEmpty();
    }

    @Test
    void sendingDoesNotDependOnTheIndexer() {
        server.answer("GetNativeTokenBalance", 503, "");
        assertThat(wallet.sendTransaction(PAYMENT, QUICK.withFeeSelector(FeeOptionSelector.symbol("eth")))
                        .isMined())
                .isTrue();
    }
}
