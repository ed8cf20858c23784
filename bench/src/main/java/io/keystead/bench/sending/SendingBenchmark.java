package io.keystead.bench.sending;

import static java.util.Objects.requireNonNull;

import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.CpuUse;
import io.keystead.bench.measure.Latencies;
import io.keystead.bench.measure.NodeScript;
import io.keystead.bench.measure.Work;
import io.keystead.client.Network;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.Fault;
import io.keystead.testbed.Folders;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends per second, and the time from Execute to the broadcast, beside viem on the same anvil. */
public final class SendingBenchmark {
    private static final int WALLETS = 20;
    private static final int PAYMENTS_EACH = 50;
    private static final int WARM_UP_ROUNDS = 3;
    private static final int TURNS = 3;
    private static final int TIMED_PAYMENTS = 100;
    private static final String PAYEE = Calls.address(1);

    private SendingBenchmark() {}

    public static void run() {
        // Only a stack that keeps its data waits for the disk.
        Path folder = Folders.temporary("sending-benchmark");
        StackOptions options = StackOptions.keptIn(folder)
                .withFaultProxy()
                .anvilArguments("--prune-history", "64")
                .fullSpeed();
        try (LocalStack stack = LocalStack.start(options)) {
            stack.replicas(Service.INDEXER).forEach(Replica::kill);
            List<Payer> payers =
                    IntStream.range(0, WALLETS).mapToObj(i -> payer(stack, i)).toList();
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                Stream.of(TransactionMode.values()).forEach(mode -> sendsPerSecond(stack, payers, mode));
            }
            takeTurns(stack, payers);
            for (TransactionMode mode : TransactionMode.values()) {
                System.out.printf(
                        "Keystead, %s, Execute to broadcast: %s%n", mode, timeToBroadcast(stack, payers.get(0), mode));
            }
        } finally {
            Folders.delete(folder);
        }
    }

    /** The machine's speed drifts, so each turn has its own ratio. */
    private static void takeTurns(LocalStack stack, List<Payer> payers) {
        for (int turn = 1; turn <= TURNS; turn++) {
            Map<TransactionMode, Double> rates = new EnumMap<>(TransactionMode.class);
            Stream.of(TransactionMode.values()).forEach(mode -> rates.put(mode, sendsPerSecond(stack, payers, mode)));
            List<String> viem = NodeScript.run("viem-sends.ts", stack.anvil().url(), WALLETS, PAYMENTS_EACH);
            viem.forEach(System.out::println);
            double peer = Double.parseDouble(viem.get(0).replaceAll("\\D", ""));
            for (TransactionMode mode : TransactionMode.values()) {
                double rate = requireNonNull(rates.get(mode));
                System.out.printf("Turn %d, %s: %.0f sends/s, %.2f times viem's rate%n", turn, mode, rate, rate / peer);
            }
        }
    }

    private static Payer payer(LocalStack stack, int index) {
        WalletClient wallet =
                stack.dev().signIn("dev", "payer-" + index + "@example.com").wallet();
        stack.dev().faucet().giveEther(wallet.walletAddress(), Faucet.ether("10"));
        return new Payer(wallet);
    }

    /** From the first Prepare until every wallet's last payment is executed. */
    private static double sendsPerSecond(LocalStack stack, List<Payer> payers, TransactionMode mode) {
        CpuUse before = CpuUse.now(stack.postgres().pid());
        long started = System.nanoTime();
        List<List<String>> sent = Work.inParallel(WALLETS, i -> {
            List<String> ids = Stream.generate(() -> payers.get(i).pay(PAYEE, BigInteger.ONE, mode))
                    .limit(PAYMENTS_EACH)
                    .toList();
            requireFinal(payers.get(i), ids.get(PAYMENTS_EACH - 1));
            return ids;
        });
        double rate = WALLETS * PAYMENTS_EACH / Work.secondsSince(started);
        System.out.printf(
                "  %s at %.0f/s, ms of CPU for each: %s%n",
                mode, rate, CpuUse.now(stack.postgres().pid()).millisForEach(WALLETS * PAYMENTS_EACH, before));
        IntStream.range(0, WALLETS).forEach(i -> sent.get(i).forEach(txnId -> requireFinal(payers.get(i), txnId)));
        return rate;
    }

    private static Latencies timeToBroadcast(LocalStack stack, Payer payer, TransactionMode mode) {
        var firstBroadcast = new AtomicLong();
        stack.faultProxy().intercept(request -> {
            if (request.is("eth_sendRawTransaction")) {
                firstBroadcast.compareAndSet(0, System.nanoTime());
            }
            return Fault.pass();
        });
        var latencies = new Latencies();
        for (int i = 0; i < TIMED_PAYMENTS; i++) {
            String txnId = payer.wallet()
                    .prepareTransaction(Transaction.payment(Network.LOCAL, PAYEE, BigInteger.ONE), mode)
                    .txnId();
            firstBroadcast.set(0);
            long started = System.nanoTime();
            payer.wallet().execute(txnId, null);
            requireFinal(payer, txnId);
            latencies.add(firstBroadcast.get() - started);
        }
        stack.faultProxy().reset();
        return latencies;
    }

    private static void requireFinal(Payer payer, String txnId) {
        payer.awaitExecuted(txnId, 100).ifPresent(problem -> {
            throw new IllegalStateException(problem);
        });
    }
}
