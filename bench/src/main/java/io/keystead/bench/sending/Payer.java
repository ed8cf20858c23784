package io.keystead.bench.sending;

import io.keystead.bench.measure.Work;
import io.keystead.client.Network;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionStatus;
import io.keystead.client.wallet.WalletClient;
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

    /** Waits until the payment is final. Answers what went wrong with it, if anything did. */
    public Optional<String> awaitFinal(String txnId, long pollMillis) {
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

    private static <T> T persist(Supplier<T> call) {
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
