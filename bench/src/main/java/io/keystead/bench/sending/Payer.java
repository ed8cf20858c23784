package io.keystead.bench.sending;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.measure.Work;
import io.keystead.client.Network;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionDetails;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionStatus;
import io.keystead.client.wallet.WalletClient;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** A wallet's app. After any doubt it repeats Execute, and it prepares again only when a quote has expired. */
public record Payer(WalletClient wallet) {
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    /** Returns the txnId of the accepted payment. */
    public String pay(String payee, BigInteger wei, TransactionMode mode) {
        while (true) {
            String txnId = persist(
                            () -> wallet.prepareTransaction(Transaction.payment(Network.LOCAL, payee, wei), mode))
                    .txnId();
            try {
                return persist(() -> wallet.execute(txnId, null)).txnId();
            } catch (OmsSdkException refusal) {
                if (!refusal.reason().equals(Optional.of("QUOTE_EXPIRED"))) {
                    throw refusal;
                }
            }
        }
    }

    /** Waits until the payment has its confirmations. Answers what went wrong with it, if anything did. */
    public Optional<String> awaitExecuted(String txnId, long pollMillis) {
        long started = System.nanoTime();
        try {
            while (persist(() -> wallet.getTransactionStatus(txnId)).status() != TransactionStatus.EXECUTED) {
                if (System.nanoTime() - started > TIMEOUT.toNanos()) {
                    return Optional.of(txnId + " is stuck");
                }
                Work.pause(pollMillis);
            }
            return Optional.empty();
        } catch (OmsSdkException failure) {
            return Optional.of(txnId + " failed: " + failure.getMessage());
        }
    }

    /**
     * Waits until no reorg can undo the payment, and holds its status against the chain. Answers what went wrong with it,
     * if anything did.
     *
     * @param deadline by {@link System#nanoTime}
     */
    public Optional<String> awaitFinal(String txnId, NodeRpc chain, long deadline) {
        try {
            TransactionDetails details = persist(() -> wallet.transactions().get(txnId));
            while (!details.isFinal()) {
                if (System.nanoTime() - deadline > 0) {
                    return Optional.of("Not final: " + details);
                }
                Work.pause(500);
                details = persist(() -> wallet.transactions().get(txnId));
            }
            boolean agrees = details.txnHash() != null && isFinalOn(chain, details.txnHash());
            return agrees ? Optional.empty() : Optional.of("The chain does not confirm " + details);
        } catch (OmsSdkException failure) {
            return Optional.of(txnId + " failed: " + failure.getMessage());
        }
    }

    private static boolean isFinalOn(NodeRpc chain, String hash) {
        JsonNode receipt = chain.rpc("eth_getTransactionReceipt", hash);
        JsonNode finalized = chain.rpc("eth_getBlockByNumber", "finalized", false);
        return receipt.path("status").asText().equals("0x1")
                && Long.decode(receipt.path("blockNumber").asText())
                        <= Long.decode(finalized.path("number").asText());
    }

    /** Repeats the call for as long as its failure says that it may be repeated. */
    public static <T> T persist(Supplier<T> call) {
        long started = System.nanoTime();
        while (true) {
            try {
                return call.get();
            } catch (OmsSdkException failure) {
                if (!failure.retryable() || System.nanoTime() - started > TIMEOUT.toNanos()) {
                    throw failure;
                }
                Work.pause(200);
            }
        }
    }
}
