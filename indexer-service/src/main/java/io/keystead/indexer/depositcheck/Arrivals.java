package io.keystead.indexer.depositcheck;

import static java.util.Objects.requireNonNull;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out, from a balance before and after, how much of what a token's logs announced has really arrived. */
final class Arrivals {
    private Arrivals() {}

    /**
     * Never more than was announced, so growth from any other cause is no deposit.
     *
     * @param left what the logs say has left meanwhile. A token that is not verified is believed only up to the balance
     *     before, or logs in both directions would explain a balance that never moved
     */
    static BigInteger total(
            BigInteger before, BigInteger after, BigInteger announced, BigInteger left, boolean verified) {
        return after.subtract(before)
                .add(verified ? left : left.min(before))
                .min(announced)
                .max(BigInteger.ZERO);
    }

    /** Divides a total in proportion to the announced amounts. The parts add up to it exactly, and none exceeds its amount. */
    static List<BigInteger> divide(BigInteger total, List<BigInteger> announced) {
        BigInteger sum = announced.stream().reduce(BigInteger.ZERO, BigInteger::add);
        if (total.compareTo(sum) >= 0) {
            return announced;
        }
        List<BigInteger[]> quotients = announced.stream()
                .map(amount -> amount.multiply(total).divideAndRemainder(sum))
                .toList();
        List<BigInteger> parts =
                quotients.stream().map(quotient -> quotient[0]).collect(Collectors.toCollection(ArrayList::new));
        BigInteger rest = total.subtract(parts.stream().reduce(BigInteger.ZERO, BigInteger::add));
        IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.<Integer, BigInteger>comparing(i -> quotients.get(i)[1])
                        .reversed())
                .limit(rest.longValueExact())
                .forEachOrdered(i -> parts.set(i, parts.get(i).add(BigInteger.ONE)));
        return parts;
    }

    static Map<Holding, List<Transfer>> byHolding(List<Transfer> incoming) {
        return incoming.stream()
                .collect(Collectors.groupingBy(
                        each -> each.holdingOf(requireNonNull(each.recipient())),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    static BigInteger announcedBy(List<Transfer> transfers) {
        return transfers.stream().map(Transfer::amount).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The credits for one holding's incoming transfers, which must be in chain order and hold whole transactions. */
    static List<Credit> credits(List<Transfer> incoming, BigInteger total) {
        List<BigInteger> parts =
                divide(total, incoming.stream().map(Transfer::amount).toList());
        Map<Id, Integer> seenInTransaction = new HashMap<>();
        List<Credit> credits = new ArrayList<>();
        for (int i = 0; i < incoming.size(); i++) {
            int ordinal = seenInTransaction.merge(incoming.get(i).origin().txnHash(), 1, Integer::sum);
            if (parts.get(i).signum() > 0) {
                credits.add(new Credit(incoming.get(i), ordinal, parts.get(i)));
            }
        }
        return credits;
    }
}
