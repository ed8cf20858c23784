package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Planner;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;

/** A queue's entries and transactions during one pass. It notes each change, for {@link QueueStore} to commit. */
final class QueueState {
    private final NonceQueue queue;
    private final NavigableMap<Long, QueuedNonce> entries = new TreeMap<>();
    private final Map<UUID, Transaction> transactions = new LinkedHashMap<>();
    private final List<String> relayersAtWork;
    private long nextNonce;

    private Unsaved unsaved = new Unsaved();
    private boolean mended;
    private boolean urgent;
    private boolean abandoned;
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

    NonceQueue queue() {
        return queue;
    }

    Planner planner() {
        AnyNetwork network = queue.network();
        return new Planner(
                network.confirmations(),
                network.fees().bumpAfter(),
                network.fees().giveUpAfter());
    }

    /** All but the mined ones that were not loaded. */
    List<QueuedNonce> entries() {
        return List.copyOf(entries.values());
    }

    List<QueuedNonce> withoutInclusion() {
        return entries.values().stream()
                .filter(entry -> entry.inclusion() == null)
                .toList();
    }

    /** Whether this is a relayer's queue, in which other orders wait for this nonce. */
    boolean hasOrdersBehind(QueuedNonce entry) {
        return queue.signer().isRelayer()
                && entries.tailMap(entry.nonce(), false).values().stream()
                        .anyMatch(later ->
                                later.inclusion() == null && !later.last().noOp());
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
    void send(Transaction txn, QueuedNonce entry, Draft draft) {
        update(txn.in(TransactionState.SENT));
        saveSigned(entry, draft);
        reserve(entry.nonce() + draft.nonces() - 1);
        broadcast(entry);
    }

    /** For an entry whose last attempt has just been signed from the draft. */
    void saveSigned(QueuedNonce entry, Draft draft) {
        save(entry);
        Attempt last = entry.last();
        txnOf(entry)
                .ifPresent(txn -> update(txn.tracked(tracking ->
                        tracking.signedAs(queue.sender(), entry.nonce(), last.hash(), draft.feeAt(last.price())))));
    }

    /** Ends a transaction for which something was signed, so that a reorg could still change its fate. */
    void end(Transaction ended, Unfinalized watched) {
        update(ended.tracked(tracking -> tracking.withReversible(true)));
        unsaved.unfinalized.add(watched);
    }

    void note(Transaction txn, Tracking.@Nullable Obstacle obstacle) {
        Transaction current = Objects.requireNonNull(transactions.get(txn.id()));
        if (current.progress().tracked().obstacle() != obstacle) {
            update(current.tracked(tracking -> tracking.heldUpBy(obstacle)));
        }
    }

    void markMended() {
        mended = true;
    }

    boolean wasMended() {
        return mended;
    }

    /** The pass has left work that should not wait. */
    void markUrgent() {
        urgent = true;
    }

    boolean isUrgent() {
        return urgent;
    }

    /** After a commit that failed, this state is ahead of what is stored, so none of it may be committed later. */
    void abandon() {
        abandoned = true;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    void update(Transaction txn) {
        Transaction before = Objects.requireNonNull(transactions.put(txn.id(), txn));
        unsaved.change(before, txn);
    }

    void handOver(Transaction txn, KeyIdentity relayer, String order) {
        update(txn.with(txn.progress().handedTo(relayer.address(), order)));
        relayersAtWork.add(relayer.address());
        unsaved.relayers.add(relayer);
    }

    /** Gives an order that did not run back to its wallet's queue, which decides what becomes of it. */
    void handBack(Transaction txn) {
        update(txn.with(txn.progress().returnedTo(txn.wallet())));
        unsaved.handedBack.add(txn.key());
    }

    void save(QueuedNonce entry) {
        entries.put(entry.nonce(), entry);
        unsaved.entries.put(entry.nonce(), entry);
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
        unsaved.entries.remove(entry.nonce());
        unsaved.closed.add(entry.nonce());
    }

    Unsaved takeUnsaved() {
        Unsaved taken = unsaved;
        unsaved = new Unsaved();
        return taken;
    }

    long nextNonce() {
        return nextNonce;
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
