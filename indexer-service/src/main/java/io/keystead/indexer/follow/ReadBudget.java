package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.store.BalanceTable.Balance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds what tokens that are not configured can cost one step. Anyone can make such a token, and make it name any
 * wallet, or burn all the gas that a call gets.
 */
final class ReadBudget {
    static final int MAX_PER_ACCOUNT = 200;

    /** Beyond the reads that ordinary tokens would need. */
    static final int EXTRA_READS = 2;

    private ReadBudget() {}

    /**
     * The balances to read now, in order, and those over their account's budget. Tokens that an account holds already
     * come first, and then those whose account and contract are named least, so a flood comes last.
     */
    static Split split(List<Balance> balances, int perAccount) {
        Map<Id, Integer> mentions = new HashMap<>();
        for (Balance balance : balances) {
            mentions.merge(balance.holding().account(), 1, Integer::sum);
            mentions.merge(balance.holding().contract(), 1, Integer::sum);
        }
        List<Balance> ordered = new ArrayList<>(balances);
        ordered.sort(Comparator.<Balance, Boolean>comparing(
                        each -> each.amountOrZero().signum() == 0)
                .thenComparingInt(each -> Math.max(
                        mentions.getOrDefault(each.holding().account(), 0),
                        mentions.getOrDefault(each.holding().contract(), 0))));
        Map<Id, Integer> taken = new HashMap<>();
        var split = new Split(new ArrayList<>(), new ArrayList<>());
        for (Balance balance : ordered) {
            boolean fits = taken.merge(balance.holding().account(), 1, Integer::sum) <= perAccount;
            (fits ? split.now() : split.later()).add(balance);
        }
        return split;
    }

    record Split(List<Balance> now, List<Balance> later) {}
}
