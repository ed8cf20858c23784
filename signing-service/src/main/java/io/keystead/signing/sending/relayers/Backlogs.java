package io.keystead.signing.sending.relayers;

import io.keystead.signing.model.KeyIdentity;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** How many orders each relayer holds: as last counted for all replicas, plus those that this replica has sent it since. */
final class Backlogs {
    /** The pending transactions that geth guarantees to keep for one account. */
    static final int LONG = 16;

    private final Map<KeyIdentity, Integer> orders = new HashMap<>();
    private boolean wereLong;

    /**
     * Takes a new count, and answers how many relayers the load calls for. That is more than there are only if every backlog
     * was long at this count and the one before, and then it is at most twice as many.
     */
    synchronized int update(List<RelayerKeys.Backlog> counted) {
        orders.clear();
        counted.forEach(backlog -> orders.put(backlog.relayer(), backlog.orders()));
        boolean areLong = counted.stream().allMatch(backlog -> backlog.orders() >= LONG);
        boolean lasting = areLong && wereLong;
        wereLong = areLong;
        int total = counted.stream().mapToInt(RelayerKeys.Backlog::orders).sum();
        return lasting ? Math.min(2 * counted.size(), total / LONG + 1) : counted.size();
    }

    /** Ties are broken at random, so that replicas do not all pick the same one. */
    synchronized KeyIdentity assignLeastLoaded(List<KeyIdentity> candidates) {
        int first = ThreadLocalRandom.current().nextInt(candidates.size());
        KeyIdentity chosen = Collections.min(
                IntStream.range(0, candidates.size())
                        .mapToObj(i -> candidates.get((first + i) % candidates.size()))
                        .toList(),
                Comparator.comparing(key -> orders.getOrDefault(key, 0)));
        orders.merge(chosen, 1, Integer::sum);
        return chosen;
    }
}
