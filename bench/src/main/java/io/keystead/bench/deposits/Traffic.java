package io.keystead.bench.deposits;

import io.keystead.bench.deposits.DepositChain.Sent;
import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.Work;
import io.keystead.client.server.NewWallet;
import io.keystead.client.server.ServerClient;
import io.keystead.client.server.ServerWallet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the wallets, and sends them a block's worth of deposits and spam at a time. The seed decides who gets what. */
final class Traffic {
    static final int WALLETS = 1000;
    /** Made before the first deposit. Each of the others is made just before its own. */
    static final int EARLY_WALLETS = 800;

    static final int NEW_WALLETS_A_ROUND = 8;

    private static final int EARLY_WALLETS_A_ROUND = 32;
    private static final int REPEATS_A_ROUND = 12;
    private static final int FLOOD_PER_TRANSACTION = 20;
    private static final int THREADS = 8;
    /** Enough for a new account or a new slot under Amsterdam's prices. */
    private static final long GAS_PER_PAYMENT = 300_000;

    private static final List<Kind> PLAIN =
            List.of(Kind.TOKEN, Kind.FEE_TAKING_TOKEN, Kind.UNLISTED_TOKEN, Kind.ETHER_FROM_A_KEY);

    private final ServerClient server;
    private final DepositChain chain;
    private final Contracts contracts;
    private final Random dice;
    private final List<ServerWallet> wallets = new ArrayList<>();
    private int earlyWalletsPaid;

    Traffic(ServerClient server, DepositChain chain, Contracts contracts, Random dice) {
        this.server = server;
        this.chain = chain;
        this.contracts = contracts;
        this.dice = dice;
        makeWallets(EARLY_WALLETS);
    }

    static String externalId(int index) {
        return "customer-" + index;
    }

    List<ServerWallet> wallets() {
        return List.copyOf(wallets);
    }

    boolean hasPaidEveryWallet() {
        return wallets.size() == WALLETS && earlyWalletsPaid == EARLY_WALLETS;
    }

    /**
     * Sends every kind of transaction but the flood.
     *
     * @param traceable whether ether from inside a contract will be found in this block. Where that takes a trace, it
     *     goes only to early wallets, since the indexer may learn of a new one after the node has pruned the block
     */
    void round(boolean traceable) {
        Map<Kind, List<ServerWallet>> payees = new EnumMap<>(Kind.class);
        int until = Math.min(EARLY_WALLETS, earlyWalletsPaid + EARLY_WALLETS_A_ROUND);
        List<ServerWallet> known = new ArrayList<>(wallets.subList(earlyWalletsPaid, until));
        earlyWalletsPaid = until;
        known.addAll(anyEarly(REPEATS_A_ROUND));
        known.add(wallets.get(0));
        List<Kind> all = Stream.concat(PLAIN.stream(), Stream.of(Kind.ETHER_FROM_A_CONTRACT))
                .toList();
        deal(known, traceable ? all : PLAIN, payees);
        deal(makeWallets(NEW_WALLETS_A_ROUND), chain.isAnvil() ? PLAIN : all, payees);

        payees.forEach((kind, group) -> {
            switch (kind) {
                case ETHER_FROM_A_KEY ->
                    group.forEach(wallet -> chain.send(
                            new Sent(kind, chain.account()), wallet.address(), amount(), "0x", GAS_PER_PAYMENT));
                case TOKEN -> pay(kind, "pay", contracts.token(), group);
                case FEE_TAKING_TOKEN -> pay(kind, "pay", contracts.feeTaking(), group);
                case UNLISTED_TOKEN -> pay(kind, "pay", contracts.unlisted(), group);
                default -> pay(kind, "pay", Holding.ETHER, group);
            }
        });
        List<String> repeated = List.of(contracts.token(), contracts.feeTaking(), Holding.ETHER);
        call(
                Kind.SEVERAL_IN_ONE,
                "pay",
                repeated.get(dice.nextInt(traceable ? 3 : 2)),
                Collections.nCopies(3, payment(any(known))));
        spam(known);
    }

    /** Sends the first wallet 80 new tokens, of which half are real. */
    void flood() {
        for (boolean real : List.of(true, false, true, false)) {
            chain.send(
                    new Sent(real ? Kind.FLOOD_OF_TOKENS : Kind.FLOOD_OF_LOGS, contracts.depositor()),
                    contracts.depositor(),
                    BigInteger.ZERO,
                    Calls.data(
                            "flood(address,uint256,bool)",
                            wallets.get(0).address(),
                            FLOOD_PER_TRANSACTION,
                            real ? 1 : 0),
                    FLOOD_PER_TRANSACTION * GAS_PER_PAYMENT * (real ? 5 : 2) / 2);
        }
    }

    /** Pays the wallets whose only deposits were dropped by a reorg. */
    void payAgain(List<ServerWallet> empty) {
        for (int from = 0; from < empty.size(); from += 50) {
            pay(Kind.TOKEN, "pay", contracts.token(), empty.subList(from, Math.min(empty.size(), from + 50)));
        }
    }

    /** It goes to wallets that get a real deposit in the same block. */
    private void spam(List<ServerWallet> targets) {
        pay(Kind.LOG_ONLY_TOKEN, "pay", contracts.logOnly(), List.of(any(targets), any(targets), any(targets)));
        pay(Kind.LOOPING_TOKEN, "pay", any(contracts.looping()), List.of(any(targets), any(targets)));
        pay(Kind.REVERTED_INNER_CALL, "payInRevertedCall", Holding.ETHER, List.of(any(targets), any(targets)));
        pay(Kind.FAILED_TRANSACTION, "payAndRevert", Holding.ETHER, List.of(any(targets)));
    }

    private void deal(List<ServerWallet> group, List<Kind> kinds, Map<Kind, List<ServerWallet>> payees) {
        group.forEach(wallet ->
                payees.computeIfAbsent(any(kinds), kind -> new ArrayList<>()).add(wallet));
    }

    private void pay(Kind kind, String function, String token, List<ServerWallet> payees) {
        call(kind, function, token, payees.stream().map(this::payment).toList());
    }

    private void call(Kind kind, String function, String token, List<BigInteger> payments) {
        chain.send(
                new Sent(kind, contracts.depositor()),
                contracts.depositor(),
                BigInteger.ZERO,
                Contracts.call(function, token, payments),
                GAS_PER_PAYMENT * (payments.size() + 1));
    }

    private BigInteger payment(ServerWallet to) {
        return amount().shiftLeft(160).or(new BigInteger(to.address().substring(2), 16));
    }

    /** Up to about 0.03 ether, which is more than a double holds exactly. */
    private BigInteger amount() {
        return new BigInteger(55, dice).add(BigInteger.valueOf(100));
    }

    private List<ServerWallet> anyEarly(int count) {
        return Stream.generate(() -> any(wallets.subList(0, earlyWalletsPaid)))
                .limit(count)
                .toList();
    }

    private <T> T any(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    private List<ServerWallet> makeWallets(int wanted) {
        int first = wallets.size();
        int each = Math.min(wanted, WALLETS - first) / THREADS;
        Work.inParallel(
                        THREADS,
                        thread -> IntStream.range(first + thread * each, first + (thread + 1) * each)
                                .mapToObj(i -> server.wallets()
                                        .create(NewWallet.ethereum().withExternalId(externalId(i))))
                                .toList())
                .forEach(wallets::addAll);
        return List.copyOf(wallets.subList(first, wallets.size()));
    }
}
