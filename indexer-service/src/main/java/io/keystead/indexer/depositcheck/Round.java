package io.keystead.indexer.depositcheck;

import static java.util.Objects.requireNonNull;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.DepositCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one step has found for a batch of holdings, until it is stored. */
final class Round {
    /** A contract can log thousands of transfers in a block and claim a balance to match, and each would be a webhook. */
    private static final int UNVERIFIED_PER_BLOCK = 100;

    private final Map<Holding, DepositCheck> checks = new LinkedHashMap<>();
    private final List<Credit> credits = new ArrayList<>();
    private final List<Holding> unread = new ArrayList<>();
    private final boolean verified;

    private final BlockRef head;

    Round(List<DepositCheck> due, boolean verified, BlockRef head) {
        this.head = head;
        due.forEach(check -> checks.put(check.holding(), check));
        this.verified = verified;
    }

    BlockRef head() {
        return head;
    }

    boolean verified() {
        return verified;
    }

    /** Tokens that are not verified get one read at each block. What that does not reach waits. */
    int reads() {
        return verified ? Integer.MAX_VALUE : 1;
    }

    List<DepositCheck> checks() {
        return List.copyOf(checks.values());
    }

    List<DepositCheck> checksOf(List<Holding> holdings) {
        return holdings.stream().map(this::checkOf).toList();
    }

    List<Credit> credits() {
        return credits;
    }

    List<Holding> unread() {
        return unread;
    }

    /** Credits one holding's transfers, and notes that it is checked through a block, at whose end it held {@code after}. */
    void credit(List<Transfer> incoming, BigInteger arrived, long through, @Nullable BigInteger after) {
        Holding holding =
                incoming.get(0).holdingOf(requireNonNull(incoming.get(0).recipient()));
        Map<Long, Integer> inBlock = new HashMap<>();
        for (Credit credit : Arrivals.credits(incoming, arrived)) {
            if (verified
                    || inBlock.merge(credit.transfer().origin().blockNumber(), 1, Integer::sum)
                            <= UNVERIFIED_PER_BLOCK) {
                credits.add(credit);
            }
        }
        checks.put(holding, checkOf(holding).from(through + 1, after));
    }

    void switchToRange(Holding holding) {
        DepositCheck check = checkOf(holding);
        checks.put(
                holding, new DepositCheck(holding, check.fromBlock(), check.amountBefore(), true, check.storedFrom()));
    }

    void leaveUnread(List<Holding> holdings) {
        unread.addAll(holdings);
    }

    DepositCheck checkOf(Holding holding) {
        return requireNonNull(checks.get(holding));
    }
}
