package io.keystead.indexer.depositcheck;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.Store;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Compares a holding's balance before and after each block that has a transfer to it. */
record BlockComparison(Chain chain, Store store) {
    /** A provider may turn away a call for state that is older than this as if it were down. */
    private static final int STATES_ALWAYS_KEPT = 16;

    void compare(Round round, List<Transfer> incoming) {
        Map<Long, List<Transfer>> byBlock = incoming.stream()
                .collect(Collectors.groupingBy(each -> each.origin().blockNumber(), TreeMap::new, Collectors.toList()));
        for (List<Transfer> ofBlock : byBlock.values()) {
            // A holding that was left unread must not be checked at a later block first.
            if (round.unread().isEmpty()) {
                compareOneBlock(round, ofBlock);
            }
        }
    }

    private void compareOneBlock(Round round, List<Transfer> incoming) {
        Transfer.Origin origin = incoming.get(0).origin();
        Map<Holding, List<Transfer>> ofTokens = new LinkedHashMap<>();
        Arrivals.byHolding(incoming).forEach((holding, transfers) -> {
            if (transfers.get(0).isNative()) {
                // No contract can forge a native transfer, or take a fee from it.
                round.credit(transfers, Arrivals.announcedBy(transfers), origin.blockNumber(), null);
            } else if (!round.isByRange(holding)) {
                ofTokens.put(holding, transfers);
            }
        });
        try {
            if (!ofTokens.isEmpty()) {
                compareTokens(round, ofTokens, blockOf(origin));
            }
        } catch (NodeException e) {
            boolean old = origin.blockNumber() <= round.head().number() - STATES_ALWAYS_KEPT;
            if (!NodeException.isRefusal(e) && !(old && e.kind() == NodeException.Kind.UNREACHABLE)) {
                throw e;
            }
            ofTokens.keySet().forEach(round::switchToRange);
        }
    }

    private void compareTokens(Round round, Map<Holding, List<Transfer>> transfers, BlockRef block) {
        List<Holding> holdings = List.copyOf(transfers.keySet());
        List<Optional<BigInteger>> earlier = chain.balances(holdings, block.parent(), round.reads());
        List<Readings.Pair> pairs = Readings.complete(chain, round, holdings, earlier, block);
        Map<Holding, BigInteger> left =
                store.walletTransfers().left(round.checksOf(holdings), block.number(), block.number());
        round.leaveUnread(holdings.subList(pairs.size(), holdings.size()));
        for (Readings.Pair pair : pairs) {
            List<Transfer> own = requireNonNull(transfers.get(pair.holding()));
            if (pair.after() == null && round.verified()) {
                round.switchToRange(pair.holding());
            } else {
                BigInteger arrived = pair.arrived(
                        Arrivals.announcedBy(own), left.getOrDefault(pair.holding(), BigInteger.ZERO), round.verified());
                round.credit(own, arrived, block.number(), pair.after());
            }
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
}
