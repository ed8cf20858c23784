package io.keystead.bench.provider;

import io.keystead.bench.measure.Memory;
import io.keystead.bench.measure.Work;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.Folders;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Sending behind a provider: payments a block, and the node calls that they cost. */
public final class ProviderBenchmark {
    private static final Duration LATENCY = Duration.ofMillis(100);
    private static final int CONFIRMATIONS = 12;
    private static final int PAYMENTS_EACH = 5;
    /** Long enough for two rounds of fee bumps. */
    private static final Duration WAITING_TIME = Duration.ofSeconds(70);

    private final LocalStack stack;
    private final Miner miner;
    private final List<WalletClient> users;

    private ProviderBenchmark(LocalStack stack, Miner miner, int wallets) {
        this.stack = stack;
        this.miner = miner;
        users = Payments.onClientThreads(
                wallets,
                i -> stack.dev().signIn("dev", "payer-" + i + "@example.com").wallet());
    }

    public static void run(Plan plan) {
        System.out.printf(
                """
                anvil with %d s blocks behind %d ms of latency, %d confirmations, and finality after %d blocks.
                A block holds %,d gas, so that is not the bound. The indexer is stopped, so its calls are not counted.
                Every load starts from new wallets: a wallet's first relayed payment also delegates it.
                """,
                Miner.BLOCK_SECONDS, LATENCY.toMillis(), CONFIRMATIONS, 2 * Miner.BLOCKS_PER_EPOCH, Miner.GAS_LIMIT);
        // Only a stack that keeps its data waits for the disk. The folder stays, for the logs.
        Path folder = Folders.repositoryRoot().resolve("bench/target/provider");
        Folders.delete(folder);
        StackOptions options = StackOptions.keptIn(folder)
                .withoutStarknet()
                .withFaultProxy()
                .anvilArguments(
                        "--prune-history=256",
                        "--gas-limit=" + Miner.GAS_LIMIT,
                        "--slots-in-an-epoch=" + Miner.BLOCKS_PER_EPOCH)
                .config("networks: [{name: local, confirmations: %d, pollInterval: 1s}]".formatted(CONFIRMATIONS))
                .fullSpeed();
        try (LocalStack stack = LocalStack.start(options);
                Miner miner = new Miner(stack.anvil(), stack.faultProxy())) {
            stack.replicas(Service.INDEXER).forEach(Replica::kill);
            new ProviderBenchmark(stack, miner, plan.wallets()).measure(plan);
            System.out.println("Peak memory: " + Memory.peaks(stack.info()));
        }
    }

    private void measure(Plan plan) {
        plan.modes().forEach(this::warmUp);
        stack.faultProxy().provider().latency(LATENCY);
        for (Plan.Load load : plan.loads()) {
            for (TransactionMode mode : plan.modes()) {
                switch (load) {
                    case MANY -> send(users.size(), PAYMENTS_EACH, mode);
                    case ONE -> send(1, users.size() * PAYMENTS_EACH / 2, mode);
                    case WAITING -> keepWaiting(mode);
                }
            }
        }
    }

    private void warmUp(TransactionMode mode) {
        Payments payments = prepare(newWallets(users.size()), 2 * PAYMENTS_EACH, mode);
        payments.execute();
        finish(payments);
    }

    private void send(int wallets, int each, TransactionMode mode) {
        String name = "%s, %d x %d payments".formatted(nameOf(mode), wallets, each);
        List<WalletClient> payers = newWallets(wallets);
        var calls = new CallCounter(stack.faultProxy());
        Payments payments = prepare(payers, each, mode);
        long head = miner.awaitNextBlock();
        long started = System.nanoTime();
        payments.execute();
        double accepted = Work.secondsSince(started);
        long last = payments.awaitLastInclusion(head);
        System.out.printf(
                "%s: %.0f payments a block (%d blocks in %.1f s; the last Execute was answered after %.1f s)%n",
                name, (double) payments.size() / (last - head), last - head, Work.secondsSince(started), accepted);
        miner.awaitFinalized(last);
        payments.awaitFinal();
        System.out.printf("%s: %s%n", name, calls.per(payments.size(), "a payment, from Prepare until final"));
    }

    private void keepWaiting(TransactionMode mode) {
        Payments payments = prepare(newWallets(users.size()), 1, mode);
        miner.keepBlocksEmpty(true);
        miner.awaitNextBlock();
        payments.execute();
        long pooled = awaitSteadyPool();
        var calls = new CallCounter(stack.faultProxy());
        long started = System.nanoTime();
        Work.pause(WAITING_TIME.toMillis());
        String rate = calls.per(Work.secondsSince(started), "a second, while empty blocks keep coming");
        if (payments.minedBy(stack.anvil().blockNumber()) > 0) {
            throw new IllegalStateException("Payments that should have waited were mined");
        }
        System.out.printf("%s, %d waiting (%d in the pool): %s%n", nameOf(mode), payments.size(), pooled, rate);
        miner.keepBlocksEmpty(false);
        finish(payments);
    }

    /** A sender may hold some payments back, so this waits until a block's time adds none to the pool. */
    private long awaitSteadyPool() {
        long started = System.nanoTime();
        long pooled = 0;
        while (Work.secondsSince(started) < 120) {
            long before = pooled;
            Work.pause(Miner.BLOCK_SECONDS * 1000L);
            pooled = Long.decode(
                    stack.anvil().rpc("txpool_status").path("pending").asText());
            if (pooled > 0 && pooled == before) {
                return pooled;
            }
        }
        throw new IllegalStateException("The pool did not settle. It holds " + pooled);
    }

    private void finish(Payments payments) {
        payments.awaitLastInclusion(stack.anvil().blockNumber());
        miner.skipToFinality();
        payments.awaitFinal();
    }

    private Payments prepare(List<WalletClient> wallets, int each, TransactionMode mode) {
        return new Payments(stack.anvil(), wallets, each, mode);
    }

    private List<WalletClient> newWallets(int count) {
        return Payments.onClientThreads(count, i -> {
            WalletClient user = users.get(i);
            user.createWallet();
            stack.anvil().setBalance(user.walletAddress(), Faucet.ether("10"));
            return user;
        });
    }

    private static String nameOf(TransactionMode mode) {
        return mode == TransactionMode.NATIVE ? "native" : "relayed";
    }
}
