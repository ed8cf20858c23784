package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.Network;
import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsRequestException;
import io.keystead.client.errors.OmsResponseException;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.errors.OmsTransactionException;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.IndexerClient;
import io.keystead.client.indexer.TokenBalance;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.FeeOption;
import io.keystead.client.transactions.FeeOptionSelector;
import io.keystead.client.transactions.FeeOptionWithBalance;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.client.transactions.TransactionStatus;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps of a send: prepare, choose a fee, execute, poll. */
final class Transactions {
    private record PrepareTransfer(
            String network,
            String walletId,
            String to,
            BigInteger value,
            @Nullable String data,
            TransactionMode mode) {}

    private record PrepareCall(
            String network,
            String walletId,
            String contract,
            String method,
            List<ContractCall.Argument> args,
            TransactionMode mode) {}

    private record FeeChoice(String token) {}

    private record Execute(String txnId, @Nullable FeeChoice feeOption) {}

    private record Lookup(String txnId) {}

    private record Status(
            @JsonProperty(required = true) TransactionStatus status,
            @Nullable String txnHash) {}

    private final WalletRpc rpc;
    private final IndexerClient indexer;

    Transactions(WalletRpc rpc, IndexerClient indexer) {
        this.rpc = rpc;
        this.indexer = indexer;
    }

    PreparedTransaction prepare(Wallet from, Transaction transaction, TransactionMode mode) {
        var request = new PrepareTransfer(
                transaction.network().wireName(),
                from.id(),
                transaction.to(),
                transaction.value(),
                transaction.data(),
                mode);
        return rpc.signed("PrepareEthereumTransaction", request, PreparedTransaction.class);
    }

    PreparedTransaction prepare(Wallet from, ContractCall call, TransactionMode mode) {
        var request = new PrepareCall(
                call.network().wireName(), from.id(), call.contractAddress(), call.method(), call.args(), mode);
        return rpc.signed("PrepareEthereumContractCall", request, PreparedTransaction.class);
    }

    TransactionResult send(Wallet from, Network network, PreparedTransaction prepared, SendOptions options) {
        FeeOption fee = prepared.sponsored()
                ? null
                : chooseFee(from, network, prepared.feeOptions(), options.selectFeeOption());
        TransactionResult executed = execute(prepared.txnId(), fee);
        StatusPolling polling = options.statusPolling();
        return polling == null ? executed : await(prepared.txnId(), polling);
    }

    TransactionResult execute(String txnId, @Nullable FeeOption fee) {
        try {
            var request = new Execute(txnId, fee == null ? null : new FeeChoice(fee.selection()));
            return result(txnId, rpc.signed("Execute", request, Status.class));
        } catch (OmsSdkException e) {
            throw new OmsTransactionException(ErrorCode.OMS_TRANSACTION_EXECUTION_UNCONFIRMED, txnId, e);
        }
    }

    TransactionResult status(String txnId) {
        return result(txnId, rpc.signed("TransactionStatus", new Lookup(txnId), Status.class));
    }

    /** A temporary failure does not end the wait: the transaction is on its way whether or not we can see it. */
    TransactionResult await(String txnId, StatusPolling polling) {
        long started = System.nanoTime();
        for (int polls = 1; ; polls++) {
            Duration pause = polling.pauseAfter(polls);
            try {
                TransactionResult result = status(txnId);
                if (result.isMined() || timeLeft(started, polling).isEmpty()) {
                    return result;
                }
            } catch (OmsSdkException e) {
                if (!e.retryable() || timeLeft(started, polling).isEmpty()) {
                    throw new OmsTransactionException(ErrorCode.OMS_TRANSACTION_STATUS_LOOKUP_FAILED, txnId, e);
                }
                pause = e.retryAfter().orElse(pause);
            }
            sleep(
                    txnId,
                    Math.min(
                            pause.toMillis(),
                            timeLeft(started, polling).map(Duration::toMillis).orElse(0L)));
        }
    }

    private FeeOption chooseFee(
            Wallet from, Network network, List<FeeOption> options, @Nullable FeeOptionSelector selector) {
        if (options.isEmpty()) {
            throw new OmsResponseException("The transaction is not sponsored, yet has no fee option", null);
        }
        if (selector == null) {
            return options.get(0);
        }
        List<FeeOptionWithBalance> offered = options.stream()
                .map(option -> new FeeOptionWithBalance(option, balance(from, network, option.token())))
                .toList();
        return selector.select(offered)
                .orElseThrow(() -> new OmsValidationException("No fee option was selected, so nothing was sent"));
    }

    private @Nullable BigInteger balance(Wallet from, Network network, FeeOption.Token token) {
        String contract = token.contractAddress();
        try {
            if (token.isNative() || contract == null) {
                return indexer.getNativeTokenBalance(network, from.address()).balance();
            }
            return indexer
                    .getTokenBalances(network, BalanceQuery.of(from.address()).contract(contract))
                    .balances()
                    .stream()
                    .map(TokenBalance::balance)
                    .findFirst()
                    .orElse(BigInteger.ZERO);
        } catch (OmsSdkException indexerUnavailable) {
            // Balances only inform the choice, and sending does not depend on the indexer.
            return null;
        }
    }

    private static Optional<Duration> timeLeft(long started, StatusPolling polling) {
        return Optional.of(polling.timeout().minusNanos(System.nanoTime() - started))
                .filter(left -> !left.isNegative());
    }

    private static void sleep(String txnId, long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            var cause = new OmsRequestException("The wait was interrupted", false, e);
            throw new OmsTransactionException(ErrorCode.OMS_TRANSACTION_STATUS_LOOKUP_FAILED, txnId, cause);
        }
    }

    private static TransactionResult result(String txnId, Status status) {
        String hash = status.txnHash();
        return new TransactionResult(txnId, status.status(), hash == null || hash.isEmpty() ? null : hash);
    }
}
