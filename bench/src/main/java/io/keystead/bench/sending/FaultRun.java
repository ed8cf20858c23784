package io.keystead.bench.sending;

import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.devstack.EvmNode;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.Folders;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends payments through two signing replicas under {@link Chaos}, then holds the chain against what was accepted. */
public record FaultRun(EvmNode node, long seed, int wallets, int paymentsEach) {
    private static final int STATUS_POLL_MILLIS = 1000;
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final String CONFIG = """
            projects:
              - {id: unsponsored, accessKey: unsponsored-access-key, policy: monitor}
            networks:
              - {name: local, confirmations: %d, pollInterval: 400ms, fees: {bumpAfter: 2s, giveUpAfter: 30s}}
            """.formatted(Chaos.CONFIRMATIONS);

    public record Report(
            EvmNode node,
            int accepted,
            int paidExactlyOnce,
            long seconds,
            Map<?, Integer> harms,
            List<String> problems) {}

    /** Each has a payee of its own, whose balance therefore shows how often it ran. */
    private record Payment(Payer payer, String payee, BigInteger wei, String txnId) {}

    public Report run() {
        Path folder = Folders.repositoryRoot().resolve("bench/target/fault-run-" + node.program());
        Folders.delete(folder);
        // The folder is kept for the logs. anvil's blocks are final after two epochs, which is deeper than any reorg
        // here.
        StackOptions options = StackOptions.keptIn(folder)
                .evmNode(node)
                .withGethDebugMethods()
                .anvilArguments("--slots-in-an-epoch=8")
                .replicas(Service.SIGNING, 2)
                .withoutStarknet()
                .withFaultProxy()
                .config(CONFIG);
        try (LocalStack stack = LocalStack.start(options)) {
            stack.replicas(Service.INDEXER).forEach(Replica::kill);
            List<Payer> payers = payers(stack);
            long started = System.nanoTime();
            try (Chaos chaos = new Chaos(stack, seed)) {
                List<Payment> payments = Work.inParallel(wallets, i -> pay(payers.get(i), i)).stream()
                        .flatMap(List::stream)
                        .toList();
                List<Payment> extras = payUntilEveryHarmIsDone(payers, chaos);
                List<String> problems = new ArrayList<>();
                chaos.missing().forEach(harm -> problems.add("The run proves too little: there was no " + harm));
                chaos.calmDown();
                long seconds = (long) Work.secondsSince(started);
                // Every wallet can still pay.
                extras.addAll(Work.inParallel(wallets, i -> pay(payers.get(i), -1L - i, BigInteger.ONE, modeOf(i))));
                problems.addAll(awaitFinality(
                        stack, Stream.concat(payments.stream(), extras.stream()).toList()));
                paidOnce(stack.node(), extras, problems);
                int once = paidOnce(stack.node(), payments, problems);
                return new Report(node, payments.size(), once, seconds, chaos.counts(), List.copyOf(problems));
            }
        }
    }

    /** One wallet in five is not sponsored, and so pays its relayer. */
    private List<Payer> payers(LocalStack stack) {
        List<Payer> payers = IntStream.range(0, wallets)
                .mapToObj(i -> stack.dev().signIn(i % 5 == 4 ? "unsponsored" : "dev", "payer-" + i + "@example.com"))
                .map(client -> new Payer(client.wallet()))
                .toList();
        stack.node()
                .payEach(
                        payers.stream()
                                .map(payer -> payer.wallet().walletAddress())
                                .toList(),
                        Faucet.ether("10"));
        return payers;
    }

    /** Returns when each payment has been reported as executed, which a deep reorg may yet undo. */
    private List<Payment> pay(Payer payer, int index) {
        var dice = new Random(seed * 1000 + index);
        List<Payment> payments = new ArrayList<>();
        int turn = index;
        for (int i = 0; i < paymentsEach; i++) {
            Work.pause(dice.nextInt(2000));
            turn += dice.nextInt(4) == 0 ? 1 : 0;
            BigInteger wei = BigInteger.valueOf(1 + dice.nextInt(1_000_000));
            payments.add(pay(payer, (long) index * paymentsEach + i, wei, modeOf(turn)));
        }
        payments.forEach(payment -> payer.awaitExecuted(payment.txnId(), STATUS_POLL_MILLIS));
        return payments;
    }

    private List<Payment> payUntilEveryHarmIsDone(List<Payer> payers, Chaos chaos) {
        List<Payment> extras = new ArrayList<>();
        long started = System.nanoTime();
        for (int i = 0; !chaos.missing().isEmpty() && Work.secondsSince(started) < PATIENCE.toSeconds(); i++) {
            extras.add(pay(payers.get(i % wallets), (long) wallets * paymentsEach + i, BigInteger.ONE, modeOf(i)));
            Work.pause(200);
        }
        return extras;
    }

    private static Payment pay(Payer payer, long number, BigInteger wei, TransactionMode mode) {
        String payee = Calls.address(number & Long.MAX_VALUE);
        return new Payment(payer, payee, wei, payer.pay(payee, wei, mode));
    }

    private static TransactionMode modeOf(int turn) {
        return turn % 2 == 0 ? TransactionMode.RELAYER : TransactionMode.NATIVE;
    }

    /** What was undone lands again, under the hash that its status gives, and then no nonce is left open. */
    private static List<String> awaitFinality(LocalStack stack, List<Payment> payments) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        List<String> problems = new ArrayList<>();
        for (Payment payment : payments) {
            payment.payer().awaitFinal(payment.txnId(), stack.node(), deadline).ifPresent(problems::add);
        }
        if (problems.isEmpty()) {
            try (Database database = new Database(stack.postgres())) {
                Work.until(
                        "every nonce to close",
                        PATIENCE,
                        () -> database.value("select count(*) from signing.slot")
                                .equals("0"));
            }
        }
        return problems;
    }

    private static int paidOnce(NodeRpc chain, List<Payment> payments, List<String> problems) {
        int once = 0;
        for (Payment payment : payments) {
            BigInteger received = chain.balance(payment.payee());
            if (received.equals(payment.wei())) {
                once++;
            } else {
                problems.add("%s should have paid %s and paid %s".formatted(payment.txnId(), payment.wei(), received));
            }
        }
        return once;
    }
}
