package io.keystead.bench.deposits;

import static io.keystead.bench.deposits.DepositChain.CONFIRMATIONS;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.deposits.Change.Status;
import io.keystead.bench.deposits.DepositChain.Transactions;
import io.keystead.bench.measure.Work;
import io.keystead.bench.sending.Squeeze;
import io.keystead.devstack.Replica;
import io.keystead.testbed.ProviderLimits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** Does each harm while the deposits go on, in an order that the seed decides. */
final class Script {
    static final int KEPT_STATES = 8;
    static final int BLOCK_MILLIS = 400;

    /** Outside the long outage anvil waits for the indexer, so that even a slow machine can trace every block. */
    private static final int MAX_LAG = KEPT_STATES - 2;

    private static final int PATIENCE_SECONDS = 120;

    private final DepositChain chain;
    private final Traffic traffic;
    private final Replica indexer;
    private final WebhookConsumer consumer;
    private final ListReader list;
    private final Squeeze rateLimit;
    private final Random dice;
    private final Map<Harm, Integer> harms = new EnumMap<>(Harm.class);
    private final long firstBlock;
    private long lastTick = System.nanoTime();

    Script(
            DepositChain chain,
            Traffic traffic,
            Replica indexer,
            ProviderLimits provider,
            WebhookConsumer consumer,
            ListReader list,
            Random dice) {
        this.chain = chain;
        this.traffic = traffic;
        this.indexer = indexer;
        this.consumer = consumer;
        this.list = list;
        this.dice = dice;
        rateLimit = new Squeeze(100, provider::callsPerSecond, provider::rateLimitedRequests);
        firstBlock = chain.head() + 1;
    }

    /** Returns the harms that only this class can count. */
    Map<Harm, Integer> play() {
        // The flood comes first, so that the flooded wallet's budget is spent while the rest goes on.
        for (int i = 0; i < 3; i++) {
            traffic.flood();
            round();
        }
        List<Runnable> episodes = new ArrayList<>(List.of(this::shortOutage, this::longOutage));
        if (chain.isAnvil()) {
            episodes.add(() -> reorg(1, Transactions.DROPPED));
            episodes.add(() -> reorg(CONFIRMATIONS - 1, Transactions.MOVED));
            episodes.add(() -> reorg(CONFIRMATIONS + 1, Transactions.MOVED));
            episodes.add(() -> reorg(CONFIRMATIONS + 1 + dice.nextInt(2), Transactions.HALF_KEPT));
        }
        Collections.shuffle(episodes, dice);
        int withoutEndpoint = dice.nextInt(episodes.size());
        for (int i = 0; i < episodes.size(); i++) {
            consumer.setDown(i == withoutEndpoint);
            episodes.get(i).run();
            if (i == withoutEndpoint) {
                await("a delivery to the endpoint that is down", () -> consumer.refusedWhileDown() > 0);
            }
        }
        consumer.setDown(false);
        while (!traffic.hasPaidEveryWallet()) {
            round();
        }
        rateLimit.lift();
        return harms;
    }

    /** Waits until the blocks' deposits are announced, and confirmed if the reorg is that deep. */
    private void reorg(int depth, Transactions fate) {
        for (int i = 0; i < depth; i++) {
            round();
        }
        awaitDeposits(chain.head(), Status.SEEN);
        if (depth >= CONFIRMATIONS) {
            awaitDeposits(chain.head() - CONFIRMATIONS + 1, Status.CONFIRMED);
        }
        chain.reorganise(depth, fate);
    }

    /** The kill comes at any point of the indexer's work on a block, and on anvil a reorg follows while it is down. */
    private void shortOutage() {
        round();
        round();
        Work.pause(dice.nextInt(BLOCK_MILLIS));
        kill();
        indexer.launch();
        round();
        if (chain.isAnvil()) {
            chain.reorganise(2 + dice.nextInt(2), Transactions.MOVED);
        }
        round();
        indexer.start();
        awaitDeposits(chain.head(), Status.SEEN);
    }

    /** It lasts longer than the node keeps state, and on anvil begins by undoing a block that the indexer has read. */
    private void longOutage() {
        round();
        awaitDeposits(chain.head(), Status.SEEN);
        kill();
        if (chain.isAnvil()) {
            chain.reorganise(1, Transactions.DROPPED);
        }
        int wallets = traffic.wallets().size();
        for (int i = 0; i < KEPT_STATES + 2; i++) {
            traffic.round(!chain.isAnvil());
            chain.mine();
            tick();
        }
        harms.put(Harm.NEW_WALLET_WHILE_DOWN, traffic.wallets().size() - wallets);
        indexer.start();
        awaitDeposits(chain.head(), Status.SEEN);
    }

    private void kill() {
        if (indexer.isAlive()) {
            harms.merge(Harm.KILL, 1, Integer::sum);
        }
        indexer.kill();
    }

    private void round() {
        if (chain.isAnvil()) {
            awaitDeposits(chain.head() + 1 - MAX_LAG, Status.SEEN);
        }
        traffic.round(true);
        chain.mine();
        tick();
    }

    /** geth's blocks may be empty, or hold only a round's spam, so there it waits for nothing. */
    private void awaitDeposits(long number, Status status) {
        if (!chain.isAnvil() || number < firstBlock) {
            return;
        }
        JsonNode block = chain.block(number);
        if (!block.get("transactions").isEmpty()) {
            String hash = block.get("hash").asText();
            await("a deposit of block " + number + " to be " + status, () -> list.ledger.has(hash, status));
        }
    }

    private void await(String what, BooleanSupplier done) {
        long started = System.nanoTime();
        while (!done.getAsBoolean()) {
            list.requireRunning();
            if (Work.secondsSince(started) > PATIENCE_SECONDS) {
                throw new IllegalStateException("Gave up waiting for " + what);
            }
            tick();
        }
    }

    /** Lets a block's time pass. The rate limit moves on even while the chain waits, or it would never be lifted. */
    private void tick() {
        Work.pause(Math.max(0, BLOCK_MILLIS - (long) (1000 * Work.secondsSince(lastTick))));
        lastTick = System.nanoTime();
        rateLimit.onBlock();
    }
}
