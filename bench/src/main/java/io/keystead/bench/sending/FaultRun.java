package io.keystead.bench.sending;

import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Folders;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends payments through two signing replicas under {@link Chaos}, then holds the chain against what was accepted. */
public record FaultRun(long seed, int wallets, int paymentsEach) {
    private static final int STATUS_POLL_MILLIS = 1000;
    private static final String CONFIG = """
            projects:
              - {id: unsponsored, accessKey: unsponsored-access-key, policy: monitor}
            networks:
              - {name: local, confirmations: %d, pollInterval: 400ms, fees: {bumpAfter: 2s}}
            """.formatted(Chaos.CONFIRMATIONS);

    public record Report(
            int accepted, int paidExactlyOnce, long seconds, Map<?, Integer> harms, List<String> problems) {}

    /** Each has a payee of its own, whose balance therefore shows how often it ran. */
    private record Payment(String payee, BigInteger wei, String txnId) {}

    public Report run() {
        Path folder = Folders.repositoryRoot().resolve("bench/target/fault-run");
        Folders.delete(folder);
        // The folder is kept for the logs.
        StackOptions options = StackOptions.keptIn(folder)
                .replicas(Service.SIGNING, 2)
                .withFaultProxy()
                .config(CONFIG);
        try (LocalStack stack = LocalStack.start(options)) {
            stack.replicas(Service.INDEXER).forEach(Replica::kill);
            List<Payer> payers =
                    IntStream.range(0, wallets).mapToObj(i -> payer(stack, i)).toList();
            long started = System.nanoTime();
            try (Chaos chaos = new Chaos(stack, seed)) {
                List<String> problems = Collections.synchronizedList(new ArrayList<>());
                List<Payment> payments = Work.inParallel(wallets, i -> pay(payers.get(i), i, problems)).stream()
                        .flatMap(List::stream)
                        .toList();
                long seconds = (long) Work.secondsSince(started);
                chaos.calmDown();
                problems.addAll(stuckQueues(stack, payers));
                return report(stack.anvil(), payments, seconds, chaos, problems);
            }
        }
    }

    /** One wallet in five is not sponsored, and so pays its relayer. */
    private static Payer payer(LocalStack stack, int index) {
        WalletClient wallet = stack.dev()
                .signIn(index % 5 == 4 ? "unsponsored" : "dev", "payer-" + index + "@example.com")
                .wallet();
        stack.dev().faucet().giveEther(wallet.walletAddress(), Faucet.ether("10"));
        return new Payer(wallet);
    }

    private List<Payment> pay(Payer payer, int index, List<String> problems) {
        var dice = new Random(seed * 1000 + index);
        List<Payment> payments = new ArrayList<>();
        int turn = index;
        for (int i = 0; i < paymentsEach; i++) {
            Work.pause(dice.nextInt(2000));
            turn += dice.nextInt(4) == 0 ? 1 : 0;
            String payee = Calls.address((long) index * paymentsEach + i);
            BigInteger wei = BigInteger.valueOf(1 + dice.nextInt(1_000_000));
            payments.add(new Payment(payee, wei, payer.pay(payee, wei, modeOf(turn))));
        }
        payments.forEach(
                payment -> payer.awaitFinal(payment.txnId(), STATUS_POLL_MILLIS).ifPresent(problems::add));
        return payments;
    }

    private static TransactionMode modeOf(int turn) {
        return turn % 2 == 0 ? TransactionMode.RELAYER : TransactionMode.NATIVE;
    }

    /** Every wallet can still pay, and afterwards no nonce is left open, a relayer's or a wallet's. */
    private List<String> stuckQueues(LocalStack stack, List<Payer> payers) {
        List<String> problems = Work.inParallel(wallets, i -> {
                    Payer payer = payers.get(i);
                    String txnId = payer.pay(Calls.address(-1L >>> 1), BigInteger.ONE, modeOf(i));
                    return payer.awaitFinal(txnId, STATUS_POLL_MILLIS);
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        try (Database database = new Database(stack.postgres())) {
            Work.until(
                    "every nonce to close",
                    Duration.ofMinutes(3),
                    () -> database.value("select count(*) from signing.slot").equals("0"));
        }
        return problems;
    }

    private static Report report(
            Anvil chain, List<Payment> payments, long seconds, Chaos chaos, List<String> problems) {
        int once = 0;
        for (Payment payment : payments) {
            BigInteger received = chain.balance(payment.payee());
            if (received.equals(payment.wei())) {
                once++;
            } else {
                problems.add(payment + " paid " + received);
            }
        }
        Stream.of(Chaos.Harm.values())
                .filter(harm -> !chaos.counts().containsKey(harm))
                .forEach(harm -> problems.add("The run proves too little: there was no " + harm));
        return new Report(payments.size(), once, seconds, chaos.counts(), List.copyOf(problems));
    }
}
