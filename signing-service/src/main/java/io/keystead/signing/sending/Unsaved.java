package io.keystead.signing.sending;

import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.QueuedNonce;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** What a pass has changed since its last commit. */
final class Unsaved {
    final Map<Long, QueuedNonce> entries = new TreeMap<>();
    final List<Long> closed = new ArrayList<>();
    final List<Unfinalized> unfinalized = new ArrayList<>();

    /** The wallets that get an order back. */
    final Set<KeyIdentity> handedBack = new HashSet<>();

    /** Those that get an order. */
    final Set<KeyIdentity> relayers = new HashSet<>();

    private final Map<UUID, TransactionStore.Change> changes = new LinkedHashMap<>();

    void change(Transaction before, Transaction after) {
        changes.merge(
                after.id(),
                new TransactionStore.Change(before, after),
                (first, next) -> new TransactionStore.Change(first.before(), after));
    }

    List<TransactionStore.Change> transactions() {
        return List.copyOf(changes.values());
    }

    /** The wallets whose orders a relayer has seen mined or ended, so that what they have queued behind those can go. */
    Set<String> walletsFreed() {
        return changes.values().stream()
                .filter(change -> isWithRelayer(change.before()) && !isWithRelayer(change.after()))
                .map(change -> change.after().wallet())
                .collect(Collectors.toSet());
    }

    boolean isEmpty() {
        return entries.isEmpty() && closed.isEmpty() && changes.isEmpty();
    }

    private static boolean isWithRelayer(Transaction txn) {
        return (txn.state() == TransactionState.QUEUED || txn.state() == TransactionState.SENT)
                && !txn.progress().sender().equals(txn.wallet());
    }
}
