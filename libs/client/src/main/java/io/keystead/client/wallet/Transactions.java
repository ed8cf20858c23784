package io.keystead.client.wallet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import io.keystead.client.internal.Json;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.transactions.FeeOption;
import io.keystead.client.transactions.FeeOptionSelector;
import io.keystead.client.transactions.FeeOptionWithBalance;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.TransactionDetails;
import io.keystead.client.transactions.TransactionStatus;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The steps that follow a quote: choose a fee, execute, poll. */
final class Transactions {
    private record FeeChoice(String token) {}

    private record Execute(String txnId, @Nullable FeeChoice feeOption) {}

    private record Lookup(String txnId) {}

    private final WalletRpc rpc;
    private final IndexerClient indexer;

    Transactions(WalletRpc rpc, IndexerClient indexer) {
        this.rpc = rpc;
        this.indexer = indexer;
    }

    /** An idempotency key may have found a transaction that is past its quote. Execute then only reports on it. */
    TransactionDetails send(Wallet from, Network network, PreparedTransaction prepared, SendOptions options) {
        FeeOption fee = prepared.sponsored() || prepared.status() != TransactionStatus.QUOTED
                ? null
                : chooseFee(from, network, prepared.feeOptions(), options.selectFeeOption());
        TransactionDetails executed = execute(prepared.txnId(), fee);
        StatusPolling polling = options.statusPolling();
        return polling == null ? executed : awaitBlock(prepared.txnId(), polling);
    }

    TransactionDetails execute(String txnId, @Nullable FeeOption fee) {
        try {
            return details("Execute", new Execute(txnId, fee == null ? null : new FeeChoice(fee.selection())), txnId);
        } catch (OmsSdkException e) {
            throw new OmsTransactionException(ErrorCode.OMS_TRANSACTION_EXECUTION_UNCONFIRMED, txnId, e);
        }
    }

    TransactionDetails status(String txnId) {
        return ask("TransactionStatus", txnId);
    }

    /** For a method that takes only the id and answers the status. */
    TransactionDetails ask(String method, String txnId) {
        return details(method, new Lookup(txnId), txnId);
    }

    TransactionDetails awaitBlock(String txnId, StatusPolling polling) {
        return await(txnId, polling, details -> details.result().isMined());
    }

    /** A temporary failure does not end the wait: the transaction is on its way whether or not we can see it. */
    TransactionDetails await(String txnId, StatusPolling polling, Predicate<TransactionDetails> reached) {
        long started = System.nanoTime();
        for (int polls = 1; ; polls++) {
            Duration pause = polling.pauseAfter(polls);
            try {
                TransactionDetails result = status(txnId);
                if (reached.test(result)
                        || result.status() == TransactionStatus.CANCELLED
                        || timeLeft(started, polling).isEmpty()) {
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

    /** The reply does not repeat the id. */
    private TransactionDetails details(String method, Record request, String txnId) {
        ObjectNode reply = rpc.signed(method, request, ObjectNode.class);
        try {
            return Json.MAPPER.treeToValue(reply.put("txnId", txnId), TransactionDetails.class);
        } catch (JsonProcessingException e) {
            throw new OmsResponseException(method + " answered with a body that the protocol does not allow", e);
        }
    }
}
