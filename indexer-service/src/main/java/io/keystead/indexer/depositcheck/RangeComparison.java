package io.keystead.indexer.depositcheck;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.DepositCheck;
import io.keystead.indexer.store.Store;
import io.keystead.indexer.store.WalletTransferTable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compares a holding's last known balance with the one at the head, for a node that has pruned the state in between. The
 * transfers of one step get their share of what has arrived, and the rest is kept for later steps.
 */
record RangeComparison(Chain chain, Store store) {
    void compare(Round round, List<Transfer> incoming) {
        if (incoming.isEmpty()) {
            return;
        }
        long head = round.head().number();
        long through = incoming.get(incoming.size() - 1).origin().blockNumber();
        Map<Holding, List<Transfer>> transfers = Arrivals.byHolding(incoming);
        List<Holding> holdings = List.copyOf(transfers.keySet());
        List<DepositCheck> checks = round.checksOf(holdings);
        List<Readings.Pair> pairs = Readings.complete(
                chain,
                round,
                holdings,
                checks.stream()
                        .map(check -> Optional.ofNullable(check.amountBefore()))
                        .toList(),
                round.head());
        WalletTransferTable stored = store.walletTransfers();
        Map<Holding, BigInteger> announced = stored.announced(checks);
        Map<Holding, BigInteger> credited = stored.credited(checks, head);
        Map<Holding, BigInteger> creditedSoFar = stored.credited(checks, through);
        Map<Holding, BigInteger> left = stored.left(checks, head);
        Map<Holding, BigInteger> leftSoFar = stored.left(checks, through);
        round.leaveUnread(holdings.subList(pairs.size(), holdings.size()));
        for (Readings.Pair pair : pairs) {
            Holding holding = pair.holding();
            if (pair.after() == null && round.verified()) {
                round.leaveUnread(List.of(holding));
                continue;
            }
            List<Transfer> own = requireNonNull(transfers.get(holding));
            BigInteger all = announced.getOrDefault(holding, ZERO);
            BigInteger arrived = pair.having(credited.getOrDefault(holding, ZERO))
                    .arrived(all, left.getOrDefault(holding, ZERO), round.verified());
            BigInteger theirs = Arrivals.announcedBy(own);
            BigInteger share = Arrivals.divide(arrived, List.of(theirs, all.subtract(theirs)))
                    .get(0);
            BigInteger next = pair.before()
                    .add(share)
                    .add(creditedSoFar.getOrDefault(holding, ZERO))
                    .subtract(leftSoFar.getOrDefault(holding, ZERO));
            round.credit(own, share, through, next.max(ZERO).min(Readings.LARGEST));
        }
    }
}
