package io.keystead.indexer.depositcheck;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.DepositCheck;
import io.keystead.indexer.store.Store;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Compares a holding's balance before and after the blocks that have transfers to it. One comparison across all the blocks
 * of a step settles a holding that got everything, or nothing. Any other is compared across each block by itself.
 */
record BlockComparison(Chain chain, Store store) {
    private static final int SINGLE_BLOCKS_PER_STEP = 4;

    /** A provider may turn away a call for state that is older than this as if it were down. */
    private static final int STATES_ALWAYS_KEPT = 16;

    void compare(Round round, List<Transfer> incoming) {
        Map<Holding, List<Transfer>> tokens = new LinkedHashMap<>();
        Arrivals.byHolding(incoming).forEach((holding, transfers) -> {
            if (transfers.get(0).isNative()) {
                // No contract can forge a native transfer, or take a fee from it.
                long through = transfers.get(transfers.size() - 1).origin().blockNumber();
                round.credit(transfers, Arrivals.announcedBy(transfers), through, null);
            } else {
                tokens.put(holding, transfers);
            }
        });
        Map<Long, List<Transfer>> unsettled = across(round, tokens).stream()
                .collect(Collectors.groupingBy(each -> each.origin().blockNumber(), TreeMap::new, Collectors.toList()));
        for (List<Transfer> ofBlock :
                unsettled.values().stream().limit(SINGLE_BLOCKS_PER_STEP).toList()) {
            Map<Holding, List<Transfer>> waiting = Arrivals.byHolding(ofBlock);
            waiting.keySet().removeIf(holding -> round.checkOf(holding).byRange());
            // A holding that was left unread must not be checked at a later block first.
            if (round.unread().isEmpty()) {
                across(round, waiting);
            }
        }
    }

    /** Compares across the blocks from the first of the transfers to the last, and returns those that this leaves open. */
    private List<Transfer> across(Round round, Map<Holding, List<Transfer>> transfers) {
        List<Transfer> all = transfers.values().stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            return all;
        }
        Comparator<Transfer> byBlock =
                Comparator.comparingLong(each -> each.origin().blockNumber());
        Transfer.Origin first = Collections.min(all, byBlock).origin();
        Transfer.Origin last = Collections.max(all, byBlock).origin();
        try {
            Optional<BlockRef> from = blockOf(first);
            Optional<BlockRef> to = from.isEmpty() || first.blockNumber() == last.blockNumber() ? from : blockOf(last);
            if (from.isPresent() && to.isPresent()) {
                return compare(round, transfers, from.get(), to.get());
            }
        } catch (NodeException e) {
            boolean old = first.blockNumber() <= round.head().number() - STATES_ALWAYS_KEPT;
            if (!NodeException.isRefusal(e) && !(old && e.kind() == NodeException.Kind.UNREACHABLE)) {
                throw e;
            }
        }
        // The node no longer has these blocks, or their state.
        if (first.blockNumber() < last.blockNumber()) {
            return all;
        }
        transfers.keySet().forEach(round::switchToRange);
        return List.of();
    }

    private List<Transfer> compare(Round round, Map<Holding, List<Transfer>> transfers, BlockRef first, BlockRef last) {
        List<Holding> holdings = List.copyOf(transfers.keySet());
        List<Optional<BigInteger>> earlier = chain.balances(holdings, first.parent(), round.reads());
        List<Readings.Pair> pairs = Readings.complete(chain, round, holdings, earlier, last);
        // A holding may have been checked for some of these blocks already.
        List<DepositCheck> span = round.checksOf(holdings).stream()
                .map(check -> check.from(first.number(), null))
                .toList();
        Map<Holding, BigInteger> gone = store.walletTransfers().left(span, last.number());
        Map<Holding, BigInteger> credited = store.walletTransfers().credited(span, last.number());
        round.leaveUnread(holdings.subList(pairs.size(), holdings.size()));
        List<Transfer> open = new ArrayList<>();
        for (Readings.Pair pair : pairs) {
            List<Transfer> own = requireNonNull(transfers.get(pair.holding()));
            BigInteger announced = Arrivals.announcedBy(own);
            BigInteger left = gone.getOrDefault(pair.holding(), BigInteger.ZERO);
            BigInteger arrived = pair.having(credited.getOrDefault(pair.holding(), BigInteger.ZERO))
                    .arrived(announced, left, round.verified());
            boolean plain =
                    arrived.equals(announced) || (!round.verified() && arrived.signum() == 0 && left.signum() == 0);
            if (first.number() < last.number()
                    && !(plain && round.checkOf(pair.holding()).storedFrom() <= first.number())) {
                open.addAll(own);
            } else if (pair.after() == null && round.verified()) {
                round.switchToRange(pair.holding());
            } else {
                round.credit(own, arrived, last.number(), pair.after());
            }
        }
        return open;
    }

    private Optional<BlockRef> blockOf(Transfer.Origin origin) {
        long number = origin.blockNumber();
        Optional<BlockRef> block = store.checkpoints().at(number).or(() -> fromNode(number));
        if (block.isPresent() && !block.get().hash().equals(origin.blockHash())) {
            throw new InconsistentNodeException("The node's block " + number + " is not the one that was indexed");
        }
        return block;
    }

    /** Recent blocks all have checkpoints, so a node that lacks this one has pruned it. */
    private Optional<BlockRef> fromNode(long number) {
        try {
            return Optional.of(chain.blocks(number, number).get(0));
        } catch (InconsistentNodeException missing) {
            return Optional.empty();
        }
    }
}
