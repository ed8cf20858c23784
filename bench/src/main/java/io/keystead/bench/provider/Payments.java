package io.keystead.bench.provider;

import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.Work;
import io.keystead.bench.sending.Payer;
import io.keystead.client.Network;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.WalletClient;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Prepared payments of one wei each to a new payee, whose balance therefore counts those that have run. */
final class Payments {
    private static final int CLIENT_THREADS = 50;
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final AtomicLong PAYEES = new AtomicLong();

    private record Payment(WalletClient wallet, String txnId) {}

    private final NodeRpc chain;
    private final String payee = Calls.address(PAYEES.incrementAndGet());
    private final List<Payment> all;

    Payments(NodeRpc chain, List<WalletClient> wallets, int each, TransactionMode mode) {
        this.chain = chain;
        Transaction payment = Transaction.payment(Network.LOCAL, payee, BigInteger.ONE);
        all = onClientThreads(wallets.size() * each, i -> {
            WalletClient wallet = wallets.get(i / each);
            return new Payment(wallet, wallet.prepareTransaction(payment, mode).txnId());
        });
    }

    /** Each thread takes a run of neighbouring numbers. */
    static <T> List<T> onClientThreads(int count, IntFunction<T> task) {
        return Work.inParallel(
                        CLIENT_THREADS,
                        thread -> IntStream.range(
                                        count * thread / CLIENT_THREADS, count * (thread + 1) / CLIENT_THREADS)
                                .mapToObj(task)
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    int size() {
        return all.size();
    }

    void execute() {
        forEach(payment -> payment.wallet().execute(payment.txnId(), null));
    }

    int minedBy(long block) {
        return chain.quantity("eth_getBalance", payee, "0x" + Long.toHexString(block))
                .intValueExact();
    }

    /** Watches the chain and not the service, so that waiting puts no load on what is measured. */
    long awaitLastInclusion(long after) {
        long started = System.nanoTime();
        long block = after;
        while (minedBy(block) < size()) {
            if (System.nanoTime() - started > PATIENCE.toNanos()) {
                throw new IllegalStateException("Only %d of %d payments were mined".formatted(minedBy(block), size()));
            }
            if (chain.blockNumber() > block) {
                block++;
            } else {
                Work.pause(200);
            }
        }
        return block;
    }

    /** Fails unless each has run exactly once. */
    void awaitFinal() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        forEach(payment -> new Payer(payment.wallet())
                .awaitFinal(payment.txnId(), chain, deadline)
                .ifPresent(problem -> {
                    throw new IllegalStateException(problem);
                }));
        int mined = minedBy(chain.blockNumber());
        if (mined != size()) {
            throw new IllegalStateException("%d payments ran %d times".formatted(size(), mined));
        }
    }

    private void forEach(Consumer<Payment> action) {
        onClientThreads(size(), i -> {
            action.accept(all.get(i));
            return i;
        });
    }
}
