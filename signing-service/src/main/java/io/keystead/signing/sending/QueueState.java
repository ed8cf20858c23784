package io.keystead.signing.sending;

import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.QueuedNonce;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** A queue's entries and transactions during one pass. It notes each change, for {@link QueueStore} to commit. */
final class QueueState {
    private final NonceQueue queue;
    private final NavigableMap<Long, QueuedNonce> entries = new TreeMap<>();
    private final Map<UUID, Transaction> transactions = new LinkedHashMap<>();
    private final List<String> relayersAtWork;
    private long nextNonce;

    private final Map<Long, QueuedNonce> saved = new TreeMap<>();
    private final Set<Long> closed = new HashSet<>();
    private final Map<UUID, TransactionStore.Change> changes = new LinkedHashMap<>();
    private final Set<KeyIdentity> toWake = new HashSet<>();
    private final Set<Long> toBroadcast = new TreeSet<>();

    /** {@code transactions} are in the order in which they were executed. */
    QueueState(
            NonceQueue queue, List<QueuedNonce> entries, List<Transaction> transactions, List<String> relayersAtWork) {
        this.queue = queue;
        this.nextNonce = queue.nextNonce();
        this.relayersAtWork = new ArrayList<>(relayersAtWork);
        entries.forEach(entry -> this.entries.put(entry.nonce(), entry));
        transactions.forEach(txn -> this.transactions.put(txn.id(), txn));
    }

    record Unsaved(
            List<QueuedNonce> entries,
            List<Long> closed,
            List<TransactionStore.Change> transactions,
            List<KeyIdentity> toWake,
            long nextNonce) {
        boolean isEmpty() {
            return entries.isEmpty() && closed.isEmpty() && transactions.isEmpty();
        }
    }

    NonceQueue queue() {
        return queue;
    }

    List<QueuedNonce> entries() {
        return List.copyOf(entries.values());
    }

    List<QueuedNonce> unmined() {
        return entries.values().stream()
                .filter(entry -> entry.inclusion() == null && entry.taken() == null)
                .toList();
    }

    /** Whether no earlier transaction could still change the account. A nonce that nodes refuse even a no-op for cannot. */
    boolean awaitsNoBlock() {
        return unmined().stream().allMatch(QueuedNonce::isUnusable);
    }

    List<Transaction> queued() {
        return transactions.values().stream()
                .filter(txn -> txn.state() == TransactionState.QUEUED
                        && txn.progress().sender().equals(queue.sender()))
                .toList();
    }

    Optional<Transaction> txnOf(QueuedNonce entry) {
        return Optional.ofNullable(entry.txnId()).map(transactions::get);
    }

    /** For each of this wallet's orders that a relayer holds and that is not yet in a block, that relayer. */
    List<String> relayersAtWork() {
        return List.copyOf(relayersAtWork);
    }

    /** Skips nonces that were used from outside, pooled ones included. */
    long freeNonce(ChainView chain) {
        return Math.max(nextNonce, Math.max(chain.minedNonce(), chain.pooledNonce()));
    }

    /** Keeps a nonce for something that has no entry here. If that never uses it, it is filled like any other gap. */
    void reserve(long nonce) {
        nextNonce = Math.max(nextNonce, nonce + 1);
    }

    /** Gives a queued transaction its entry. */
    void send(Transaction txn, QueuedNonce entry) {
        update(txn.in(TransactionState.SENT));
        saveAndBroadcast(entry);
    }

    void update(Transaction txn) {
        Transaction before = Objects.requireNonNull(transactions.put(txn.id(), txn));
        changes.merge(
                txn.id(),
                new TransactionStore.Change(before, txn),
                (first, next) -> new TransactionStore.Change(first.before(), txn));
    }

    void handOver(Transaction txn, KeyIdentity relayer, String order) {
        update(txn.with(txn.progress().handedTo(relayer.address(), order)));
        relayersAtWork.add(relayer.address());
        toWake.add(relayer);
    }

    /** Gives an order that did not run back to its wallet's queue, which decides what becomes of it. */
    void handBack(Transaction txn) {
        update(txn.with(txn.progress().returnedTo(txn.wallet())));
        toWake.add(txn.key());
    }

    void save(QueuedNonce entry) {
        entries.put(entry.nonce(), entry);
        saved.put(entry.nonce(), entry);
        reserve(entry.nonce());
    }

    void saveAndBroadcast(QueuedNonce entry) {
        save(entry);
        broadcast(entry);
    }

    void broadcast(QueuedNonce entry) {
        toBroadcast.add(entry.nonce());
    }

    void close(QueuedNonce entry) {
        entries.remove(entry.nonce());
        closed.add(entry.nonce());
    }

    Unsaved takeUnsaved() {
        var unsaved = new Unsaved(
                List.copyOf(saved.values()),
                List.copyOf(closed),
                List.copyOf(changes.values()),
                List.copyOf(toWake),
                nextNonce);
        saved.clear();
        closed.clear();
        changes.clear();
        toWake.clear();
        return unsaved;
    }

    List<QueuedNonce> takeBroadcasts() {
        List<QueuedNonce> due = toBroadcast.stream().map(entries::get).toList();
        toBroadcast.clear();
        return due;
    }

    boolean isIdle() {
        return entries.isEmpty() && queued().isEmpty();
    }
}
