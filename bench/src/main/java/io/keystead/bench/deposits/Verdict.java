package io.keystead.bench.deposits;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;

import io.keystead.bench.deposits.Change.Status;
import io.keystead.bench.deposits.DepositChain.Sent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Holds the two ledgers against the chain, and against each other. */
record Verdict(Truth truth, Ledger.Snapshot webhooks, Ledger.Snapshot list) {
    private static final int EXAMPLES = 5;

    /** One line for each rule that is broken, with a few examples. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        List<Change> events = events();
        Collection<Change> latest = webhooks.latest().values();
        note(problems, "the webhook ledger differs from the chain", differences(webhooks));
        note(problems, "the list's ledger differs from the chain", differences(list));
        note(problems, "a sequence number reached no webhook", gaps(events));
        note(problems, "two changes share a sequence number", outOfOrder(events));
        note(problems, "the list went back", outOfOrder(list.received()));
        note(problems, "the list and the webhooks end differently", disagreements());
        note(
                problems,
                "a deposit was announced where nothing arrived",
                events.stream().filter(this::isUnfounded));
        note(
                problems,
                "a deposit has the wrong wallet, sender or trust",
                events.stream().filter(this::isMislabelled));
        note(problems, "a deposit was confirmed too early", events.stream().filter(this::isPremature));
        note(
                problems,
                "a deposit ended in the wrong state or block",
                latest.stream().filter(this::endedWrongly));
        return problems;
    }

    /** The reorgs' effects, as the events show them. */
    Map<Harm, Integer> reorgHarms() {
        Map<Harm, Integer> harms = new EnumMap<>(Harm.class);
        for (List<Change> history :
                events().stream().collect(groupingBy(Change::id)).values()) {
            for (int i = 1; i < history.size(); i++) {
                Change before = history.get(i - 1);
                if (before.status() == Status.REVERTED) {
                    harms.merge(Harm.DEPOSIT_MINED_AGAIN, 1, Integer::sum);
                } else if (history.get(i).status() == Status.REVERTED) {
                    boolean seen = before.status() == Status.SEEN;
                    harms.merge(seen ? Harm.SEEN_DEPOSIT_REVERTED : Harm.CONFIRMED_DEPOSIT_REVERTED, 1, Integer::sum);
                }
            }
        }
        return harms;
    }

    /** The transactions that are on the chain, by kind. */
    Map<Kind, Integer> kinds() {
        Map<Kind, Integer> kinds = new EnumMap<>(Kind.class);
        truth.sent().forEach((hash, sent) -> {
            if (truth.blockHashByTransaction().containsKey(hash)) {
                kinds.merge(sent.kind(), 1, Integer::sum);
            }
        });
        return kinds;
    }

    /** The webhooks' changes in order, without repeated deliveries. */
    List<Change> events() {
        return webhooks.received().stream()
                .distinct()
                .sorted(comparingLong(Change::sequence))
                .toList();
    }

    private Stream<String> differences(Ledger.Snapshot ledger) {
        return Stream.concat(truth.balances().keySet().stream(), ledger.balances().keySet().stream())
                .distinct()
                .flatMap(holding -> {
                    BigInteger held = truth.balances().getOrDefault(holding, BigInteger.ZERO);
                    BigInteger credited = ledger.balances().getOrDefault(holding, BigInteger.ZERO);
                    return held.equals(credited)
                            ? Stream.empty()
                            : Stream.of("%s holds %s and is credited %s".formatted(holding, held, credited));
                });
    }

    private Stream<Long> gaps(List<Change> events) {
        var numbers = new TreeMap<Long, Change>();
        events.forEach(change -> numbers.put(change.sequence(), change));
        long last = numbers.isEmpty() ? 0 : numbers.lastKey();
        return LongStream.rangeClosed(1, last).boxed().filter(number -> !numbers.containsKey(number));
    }

    private static Stream<Change> outOfOrder(List<Change> changes) {
        return Stream.iterate(1, i -> i < changes.size(), i -> i + 1)
                .filter(i -> changes.get(i).sequence() <= changes.get(i - 1).sequence())
                .map(changes::get);
    }

    private Stream<String> disagreements() {
        return Stream.concat(webhooks.latest().keySet().stream(), list.latest().keySet().stream())
                .distinct()
                .filter(id ->
                        !Objects.equals(webhooks.latest().get(id), list.latest().get(id)))
                .map(id -> webhooks.latest().get(id) + " and " + list.latest().get(id));
    }

    private boolean isUnfounded(Change change) {
        Sent sent = truth.sent().get(change.txnHash());
        return sent == null || !sent.kind().pays || change.amount().signum() <= 0;
    }

    private boolean isMislabelled(Change change) {
        Sent sent = truth.sent().get(change.txnHash());
        Holding holding = change.holding();
        return !change.walletId().equals(truth.walletIdByExternalId().get(holding.externalId()))
                || change.verified() != truth.verifiedTokens().contains(holding.token())
                || (sent != null && !change.from().equalsIgnoreCase(sent.from()));
    }

    private boolean isPremature(Change change) {
        return change.status() == Status.CONFIRMED
                && !isOnTheChain(change)
                && !truth.blocksUndoneWhenConfirmed().contains(change.blockHash());
    }

    /** A transaction that was mined again keeps its deposits' ids, so none of them may stay reverted. */
    private boolean endedWrongly(Change change) {
        return truth.blockHashByTransaction().containsKey(change.txnHash())
                ? change.status() != Status.CONFIRMED || !isOnTheChain(change)
                : change.status() != Status.REVERTED;
    }

    private boolean isOnTheChain(Change change) {
        return change.blockHash().equals(truth.blockHashByTransaction().get(change.txnHash()));
    }

    private static void note(List<String> problems, String rule, Stream<?> cases) {
        List<?> found = cases.toList();
        if (!found.isEmpty()) {
            problems.add("%d times, %s: %s"
                    .formatted(found.size(), rule, found.subList(0, Math.min(EXAMPLES, found.size()))));
        }
    }
}
