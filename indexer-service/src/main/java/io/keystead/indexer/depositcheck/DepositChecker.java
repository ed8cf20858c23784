package io.keystead.indexer.depositcheck;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.DepositCheck;
import io.keystead.indexer.store.Store;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Compares the transfers to wallets with their balances, and announces what has arrived. The cursor must be at the head,
 * so that every transfer up to it is stored.
 *
 * <p>A holding is compared across each block that has a transfer to it. If the node cannot give the state of such a
 * block, the holding is compared across the whole range from its last known balance to the head.
 */
public final class DepositChecker {
    private static final int VERIFIED_PER_STEP = 2_000;
    private static final int BLOCKS_PER_STEP = 8;

    /** A provider may turn away a call for state that is older than this as if it were down. */
    private static final int STATES_ALWAYS_KEPT = 16;

    private static final Duration RETRY_AFTER = Duration.ofMinutes(1);

    private final Chain chain;
    private final Store store;
    private final DepositLog log;

    public DepositChecker(Chain chain, Store store, DepositLog log) {
        this.chain = chain;
        this.store = store;
        this.log = log;
    }

    /** Checks some of the holdings that are due, of verified tokens or of the others, and returns whether there were any. */
    public boolean step(boolean verified, BlockRef head) {
        List<DepositCheck> due = store.depositChecks().due(verified, verified ? VERIFIED_PER_STEP : chain.balancesPerRead());
        for (boolean byRange : new boolean[] {false, true}) {
            List<DepositCheck> some =
                    due.stream().filter(check -> check.byRange() == byRange).toList();
            try {
                if (!some.isEmpty()) {
                    check(new Round(some, verified), byRange, head);
                }
            } catch (NodeException e) {
                if (!verified) {
                    // One of these tokens may be what makes the node fail.
                    store.depositChecks().postpone(some.stream().map(DepositCheck::holding).toList(), RETRY_AFTER);
                }
                throw e;
            }
        }
        return !due.isEmpty();
    }

    private void check(Round round, boolean byRange, BlockRef head) {
        List<Transfer> incoming = store.walletTransfers().incoming(round.checks(), BLOCKS_PER_STEP);
        if (byRange) {
            acrossRange(round, incoming, head);
        } else {
            Map<Long, List<Transfer>> byBlock = incoming.stream()
                    .collect(Collectors.groupingBy(each -> each.origin().blockNumber(), TreeMap::new, Collectors.toList()));
            for (List<Transfer> ofBlock : byBlock.values()) {
                if (round.unread().isEmpty()) {
                    acrossBlock(round, ofBlock, head);
                }
            }
        }
        store.transaction(() -> {
            store.depositChecks().update(round.checks());
            store.depositChecks().postpone(round.unread(), RETRY_AFTER);
            store.depositChecks().removeFinished(round.checks());
            log.announce(round.credits());
        });
    }

    private void acrossBlock(Round round, List<Transfer> incoming, BlockRef head) {
        Transfer.Origin origin = incoming.get(0).origin();
        long number = origin.blockNumber();
        Map<Holding, List<Transfer>> byHolding = byHolding(incoming);
        List<Holding> tokens = new ArrayList<>();
        byHolding.forEach((holding, transfers) -> {
            if (transfers.get(0).isNative()) {
                round.credit(transfers, Arrivals.announcedBy(transfers), number, null);
            } else if (!round.isByRange(holding)) {
                tokens.add(holding);
            }
        });
        if (tokens.isEmpty()) {
            return;
        }
        BlockRef block = blockOf(origin);
        List<Optional<BigInteger>> before;
        List<Optional<BigInteger>> after;
        try {
            before = chain.balances(tokens, block.parent(), round.reads());
            after = chain.balances(tokens.subList(0, before.size()), block, round.reads());
        } catch (NodeException e) {
            boolean old = e.kind() == NodeException.Kind.UNREACHABLE && number <= head.number() - STATES_ALWAYS_KEPT;
            if (!old && !NodeException.isRefusal(e)) {
                throw e;
            }
            tokens.forEach(round::switchToRange);
            return;
        }
        Map<Holding, BigInteger> left = store.walletTransfers().left(round.checksOf(tokens), number, number);
        round.leaveUnread(tokens.subList(after.size(), tokens.size()));
        for (int i = 0; i < after.size(); i++) {
            Holding holding = tokens.get(i);
            List<Transfer> transfers = requireNonNull(byHolding.get(holding));
            if (after.get(i).isEmpty() && round.verified()) {
                round.switchToRange(holding);
                continue;
            }
            // A token that gives no balance before the block did not exist yet, and one that gives none after it paid nothing.
            BigInteger now = after.get(i).orElse(ZERO);
            BigInteger arrived = after.get(i).isEmpty()
                    ? ZERO
                    : Arrivals.total(
                            before.get(i).orElse(ZERO),
                            now,
                            Arrivals.announcedBy(transfers),
                            left.getOrDefault(holding, ZERO),
                            round.verified());
            round.credit(transfers, arrived, number, now);
        }
    }

    /** The transfers of one step get their share of what arrived up to the head, and the rest is kept for later steps. */
    private void acrossRange(Round round, List<Transfer> incoming, BlockRef head) {
        if (incoming.isEmpty()) {
            return;
        }
        long through = incoming.get(incoming.size() - 1).origin().blockNumber();
        Map<Holding, List<Transfer>> byHolding = byHolding(incoming);
        List<Holding> holdings = List.copyOf(byHolding.keySet());
        List<DepositCheck> checks = round.checksOf(holdings);
        List<Optional<BigInteger>> amounts = chain.balances(holdings, head, round.reads());
        Map<Holding, BigInteger> announced = store.walletTransfers().announced(checks);
        Map<Holding, BigInteger> left = store.walletTransfers().left(checks, 0, head.number());
        Map<Holding, BigInteger> leftSoFar = store.walletTransfers().left(checks, 0, through);
        for (int i = 0; i < holdings.size(); i++) {
            Holding holding = holdings.get(i);
            if (i >= amounts.size() || (amounts.get(i).isEmpty() && round.verified())) {
                round.leaveUnread(List.of(holding));
                continue;
            }
            List<Transfer> transfers = requireNonNull(byHolding.get(holding));
            BigInteger before = requireNonNullElse(checks.get(i).amountBefore(), ZERO);
            BigInteger all = announced.getOrDefault(holding, ZERO);
            BigInteger arrived = amounts.get(i)
                    .map(now -> Arrivals.total(before, now, all, left.getOrDefault(holding, ZERO), round.verified()))
                    .orElse(ZERO);
            BigInteger theirs = Arrivals.announcedBy(transfers);
            BigInteger share = Arrivals.divide(arrived, List.of(theirs, all.subtract(theirs))).get(0);
            round.credit(
                    transfers, share, through, before.add(share).subtract(leftSoFar.getOrDefault(holding, ZERO)).max(ZERO));
        }
    }

    private BlockRef blockOf(Transfer.Origin origin) {
        long number = origin.blockNumber();
        BlockRef block = store.checkpoints()
                .atOrBelow(number)
                .filter(known -> known.number() == number)
                .orElseGet(() -> chain.blocks(number, number).get(0));
        if (!block.hash().equals(origin.blockHash())) {
            throw new InconsistentNodeException("The node's block " + number + " is not the one that was indexed");
        }
        return block;
    }

    private static Map<Holding, List<Transfer>> byHolding(List<Transfer> incoming) {
        return incoming.stream()
                .collect(Collectors.groupingBy(
                        each -> each.holdingOf(requireNonNull(each.recipient())), LinkedHashMap::new, Collectors.toList()));
    }
}
