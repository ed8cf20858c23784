package io.keystead.bench.cost;

import static io.keystead.bench.cost.Population.STRANGERS;
import static io.keystead.bench.cost.Population.TOKENS;

import io.keystead.bench.measure.Memory;
import io.keystead.bench.measure.Work;
import io.keystead.bench.provider.CallCounter;
import io.keystead.bench.provider.Miner;
import io.keystead.testbed.FaultProxy;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the calls that indexer-service makes to a provider for each kind of work, and checks each result. */
public final class CostBenchmark {
    public static final int FEWEST_WALLETS = 1_000;

    private static final int REFRESH_INTERVAL_SECONDS = 300;
    private static final int IDLE_BLOCKS = 8;
    private static final int REPEATS = 3;
    private static final int BUSY_BALANCES = 500;
    private static final int MOST_PASSES = 4;

    private final Population population;
    private final CostChain chain;
    private final CostIndex index;
    private final FaultProxy provider;
    private final Miner miner;
    private final Checks checks;

    private double idle;

    /** {@code extra} is the calls beyond those of as many idle blocks. */
    private record Cost(double extra, long blocks, String methods) {
        @SuppressWarnings("AnnotateFormatMethod") // The module does not depend on that annotation.
        void print(String format, Object... values) {
            System.out.printf("%s%n  in %d blocks: %s%n", format.formatted(values), blocks, methods);
        }
    }

    private CostBenchmark(Population population, CostChain chain, CostIndex index, FaultProxy provider, Miner miner) {
        this.population = population;
        this.chain = chain;
        this.index = index;
        this.provider = provider;
        this.miner = miner;
        this.checks = new Checks(population, chain, index);
    }

    /** {@code build} is the folder that has the service's {@code quarkus-run.jar}. */
    public static void run(int wallets, Path build) throws IOException {
        var population = new Population(wallets);
        long started = System.nanoTime();
        System.out.printf(
                "%,d wallets, %,d dormant balances, %,d past blocks, %d s blocks, %d ms of latency, ranges of %,d blocks%n",
                wallets,
                population.dormant(),
                CostChain.PAST_BLOCKS,
                Miner.BLOCK_SECONDS,
                HostedProvider.LATENCY.toMillis(),
                HostedProvider.RANGE_CAP);
        try (CostChain chain = new CostChain();
                FaultProxy provider = HostedProvider.before(chain.anvil());
                CostIndex index = new CostIndex()) {
            chain.prepare(population);
            index.start(build, chain, provider.url(), population);
            System.out.printf("Set up in %.0f s%n", Work.secondsSince(started));
            try (Miner miner = new Miner(chain.anvil(), provider)) {
                new CostBenchmark(population, chain, index, provider, miner).measureAll();
            }
        }
        System.out.printf("Every result agrees with the chain. The run took %.0f s%n", Work.secondsSince(started));
    }

    private void measureAll() {
        index.awaitRest(miner.awaitNextBlock());
        idleBlocks();
        System.out.println("Memory at rest: " + Memory.live(index.process().pid()));
        newWallets();
        ordinaryBlocks();
        busyBlocks();
        checks.balances();
        checks.deposits();
        refresh();
        checks.balances();
        spam();
        System.out.println("Memory at the end: " + Memory.live(index.process().pid()));
    }

    private void idleBlocks() {
        Cost cost = count(() -> IntStream.range(1, IDLE_BLOCKS).forEach(i -> miner.awaitNextBlock()));
        idle = cost.extra() / cost.blocks();
        cost.print("An idle block: %.1f calls", idle);
    }

    /** Each is announced in a block of its own, so that no two share a call. They are paid afterwards, for the check. */
    private void newWallets() {
        Cost cost = count(() -> IntStream.range(0, Population.NEW_WALLETS).forEach(i -> {
            miner.awaitNextBlock();
            index.announce(population.newWallet(i));
        }));
        cost.print("A new wallet: %.1f calls (target: 5)", cost.extra() / Population.NEW_WALLETS);
        mine(() ->
                IntStream.range(0, Population.NEW_WALLETS).forEach(i -> chain.payTokens(population.newWallet(i), 1)));
    }

    private void ordinaryBlocks() {
        Cost cost = count(() -> IntStream.range(0, REPEATS)
                .forEach(round -> mine(() -> {
                    chain.payTokens(STRANGERS, 50);
                    IntStream.range(0, 20).forEach(i -> chain.payEther(STRANGERS + i));
                    chain.payTokens((long) round * TOKENS + 2, 1);
                    chain.payEther(Checks.ETHER_WALLET);
                })));
        cost.print("An ordinary block: %.1f calls", idle + cost.extra() / REPEATS);
    }

    private void busyBlocks() {
        Cost cost = count(() -> IntStream.range(0, REPEATS).forEach(round -> {
            int first = round * BUSY_BALANCES % (population.dormant() - BUSY_BALANCES + 1);
            mine(() -> IntStream.range(0, TOKENS).forEach(i -> chain.payTokens(first + i, BUSY_BALANCES / TOKENS)));
        }));
        cost.print(
                "A block that changes %d followed balances: %.1f calls (target: 30)",
                BUSY_BALANCES, idle + cost.extra() / REPEATS);
    }

    private void refresh() {
        List<Double> seconds = new ArrayList<>();
        Cost cost = count(() -> {
            long started = System.nanoTime();
            while (seconds.size() < MOST_PASSES && Work.secondsSince(started) < 30) {
                seconds.add(index.refresh(chain.anvil()::blockNumber));
            }
        });
        double perPass = cost.extra() / seconds.size();
        double passSeconds = seconds.stream().mapToDouble(Double::doubleValue).sum() / seconds.size();
        double passesADay = Duration.ofDays(1).toSeconds() / (REFRESH_INTERVAL_SECONDS + passSeconds);
        cost.print(
                "Refreshing %,d dormant balances: %,.0f calls a day (target: 50,000 for 100,000), as %.0f passes of %,.1f calls",
                population.dormant(), perPass * passesADay, passesADay, perPass);

        mine(() -> chain.rebase(TOKENS - 1));
        Cost rebase = count(() -> index.refresh(chain.anvil()::blockNumber));
        rebase.print(
                "A pass after %,d balances changed with no log: %,.0f calls",
                population.dormant() / TOKENS, rebase.extra());
    }

    private void spam() {
        var run = new SpamRun(population, chain, index, miner);
        Cost cost = count(run::run);
        cost.print(
                "Delay to other wallets while one gets %,d spam tokens: balances %s, deposits %s (target: 2 blocks), for %,.0f calls",
                CostChain.SPAM_TOKENS,
                run.balances,
                index.hasDeposits() ? run.deposits : "not in this build",
                cost.extra());
        checks.balances();
        System.out.printf("  %,d of the spam balances are read, and the rest are queued%n", checks.spam());
    }

    /** Has the next block hold what is sent, and waits until the index has dealt with it. */
    private void mine(Runnable sends) {
        index.awaitRest(miner.betweenBlocks(sends));
    }

    /** Counts from one block to another, so that every count has the same share of polls for each block. */
    private Cost count(Runnable work) {
        index.postponeRefresh();
        long first = miner.awaitNextBlock();
        var counter = new CallCounter(provider);
        work.run();
        long blocks = miner.awaitNextBlock() - first;
        return new Cost(counter.total() - idle * blocks, blocks, counter.methods());
    }
}
