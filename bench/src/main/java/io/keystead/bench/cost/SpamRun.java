package io.keystead.bench.cost;

import static io.keystead.bench.cost.Population.TOKENS;
import static io.keystead.bench.cost.Population.addressInSql;

import io.keystead.bench.measure.Work;
import io.keystead.bench.provider.Miner;
import java.util.ArrayList;
import java.util.List;

/** Sends one wallet the spam while every block pays others, and times how long those payments take to be stored. */
final class SpamRun {
    static final int SPAM_PER_BLOCK = 2_500;
    static final int BLOCKS = 10;

    private final Population population;
    private final CostChain chain;
    private final CostIndex index;
    private final Miner miner;
    private final List<Probe> waiting = new ArrayList<>();
    private final List<Long> minedAt = new ArrayList<>();

    final Delay balances = new Delay();
    final Delay deposits = new Delay();

    /** The longest wait. Mining spam can hold blocks up, so the time also counts, in blocks of the usual length. */
    static final class Delay {
        private long blocks;
        private double seconds;

        private void include(long blocksMined, double waited) {
            blocks = Math.max(blocks, Math.max(blocksMined, (long) (waited / Miner.BLOCK_SECONDS)));
            seconds = Math.max(seconds, waited);
        }

        @Override
        public String toString() {
            return "%d blocks (%.1f s)".formatted(blocks, seconds);
        }
    }

    /** {@code condition} comes true when a payment of the block is stored. */
    private record Probe(long block, String condition, Delay delay) {}

    SpamRun(Population population, CostChain chain, CostIndex index, Miner miner) {
        this.population = population;
        this.chain = chain;
        this.index = index;
        this.miner = miner;
    }

    void run() {
        long first = miner.betweenBlocks(() -> pay(0));
        Work.until("the payments beside the spam", CostIndex.LIMIT, () -> {
            long head = chain.anvil().blockNumber();
            while (first + minedAt.size() <= head) {
                minedAt.add(System.nanoTime());
                int round = minedAt.size();
                if (round < BLOCKS) {
                    miner.betweenBlocks(() -> pay(round));
                }
            }
            waiting.removeIf(probe -> probe.block() <= head && isStored(probe, first));
            return waiting.isEmpty() && minedAt.size() >= BLOCKS;
        });
    }

    private boolean isStored(Probe probe, long first) {
        if (!index.holds("%s", probe.condition())) {
            return false;
        }
        probe.delay().include(chain.anvil().blockNumber() - probe.block(), Work.secondsSince(minedAt.get((int)
                (probe.block() - first))));
        return true;
    }

    /** A configured token, another token and ether each go to a wallet. */
    private void pay(int round) {
        long block = chain.anvil().blockNumber() + 1;
        for (long wallet : List.of((long) round * TOKENS + 1, (long) round * TOKENS + Population.CONFIGURED_TOKENS)) {
            chain.payTokens(wallet, 1);
            expect(block, "balances", ">=", wallet, balances);
            expectDeposit(block, wallet);
        }
        chain.payEther(Checks.ETHER_WALLET);
        expectDeposit(block, Checks.ETHER_WALLET);
        if (round * SPAM_PER_BLOCK < CostChain.SPAM_TOKENS) {
            chain.dropSpam(population.spammed(), round * SPAM_PER_BLOCK, SPAM_PER_BLOCK);
        }
    }

    private void expectDeposit(long block, long wallet) {
        if (index.hasDeposits()) {
            expect(block, "deposits", "=", wallet, deposits);
        }
    }

    private void expect(long block, String table, String comparison, long wallet, Delay delay) {
        String condition =
                "exists (select from indexer.%s where network = '31337' and account = %s and block_number %s %d)"
                        .formatted(table, addressInSql(wallet), comparison, block);
        waiting.add(new Probe(block, condition, delay));
    }
}
