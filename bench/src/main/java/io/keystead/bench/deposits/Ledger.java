package io.keystead.bench.deposits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A backend's books. It credits a deposit while the state with the highest sequence is confirmed. */
final class Ledger {
    private final List<Change> received = new ArrayList<>();
    private final Map<String, Change> latest = new HashMap<>();
    private final Map<Holding, BigInteger> balances = new HashMap<>();

    /** A copy of the books. {@code received} is in the order of arrival, with repeats. */
    record Snapshot(List<Change> received, Map<String, Change> latest, Map<Holding, BigInteger> balances) {}

    synchronized void apply(Change change) {
        received.add(change);
        Change known = latest.get(change.id());
        if (known != null && known.sequence() >= change.sequence()) {
            return;
        }
        latest.put(change.id(), change);
        if (known != null && known.status() == Change.Status.CONFIRMED) {
            add(known.holding(), known.amount().negate());
        }
        if (change.status() == Change.Status.CONFIRMED) {
            add(change.holding(), change.amount());
        }
    }

    synchronized int size() {
        return received.size();
    }

    /** Whether a deposit in this block has come as far as {@code status}, and is not reverted. */
    synchronized boolean has(String blockHash, Change.Status status) {
        return latest.values().stream()
                .anyMatch(change -> change.blockHash().equals(blockHash)
                        && (change.status() == status || change.status() == Change.Status.CONFIRMED));
    }

    synchronized Snapshot snapshot() {
        return new Snapshot(List.copyOf(received), Map.copyOf(latest), Map.copyOf(balances));
    }

    private void add(Holding holding, BigInteger amount) {
        balances.merge(holding, amount, BigInteger::add);
    }
}
