package io.keystead.signing.sending;

import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.transactions.Txn;
import io.keystead.signing.transactions.TxnState;
import io.keystead.signing.transactions.TxnStore;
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

/** A lane's slots and transactions during one pass. It notes each change, for {@link LaneStore} to commit. */
public final class LaneWork {
    private final Lane lane;
    private final NavigableMap<Long, Slot> slots = new TreeMap<>();
    private final Map<UUID, Txn> txns = new LinkedHashMap<>();
    private final List<String> relayersAtWork;
    private long nextNonce;

    private final Map<Long, Slot> saved = new TreeMap<>();
    private final Set<Long> closed = new HashSet<>();
    private final Map<UUID, TxnStore.Change> changes = new LinkedHashMap<>();
    private final Set<KeyIdentity> toWake = new HashSet<>();
    private final Set<Long> toBroadcast = new TreeSet<>();

    /** {@code txns} are in the order in which they were executed. */
    LaneWork(Lane lane, List<Slot> slots, List<Txn> txns, List<String> relayersAtWork) {
        this.lane = lane;
        this.nextNonce = lane.nextNonce();
        this.relayersAtWork = new ArrayList<>(relayersAtWork);
        slots.forEach(slot -> this.slots.put(slot.nonce(), slot));
        txns.forEach(txn -> this.txns.put(txn.id(), txn));
    }

    record Unsaved(
            List<Slot> slots, List<Long> closed, List<TxnStore.Change> txns, List<KeyIdentity> toWake, long nextNonce) {
        boolean isEmpty() {
            return slots.isEmpty() && closed.isEmpty() && txns.isEmpty();
        }
    }

    public Lane lane() {
        return lane;
    }

    public List<Slot> slots() {
        return List.copyOf(slots.values());
    }

    public List<Slot> unmined() {
        return slots.values().stream()
                .filter(slot -> slot.inclusion() == null && slot.taken() == null)
                .toList();
    }

    public List<Txn> queued() {
        return txns.values().stream()
                .filter(txn -> txn.state() == TxnState.QUEUED
                        && txn.progress().sender().equals(lane.sender()))
                .toList();
    }

    public Optional<Txn> txnOf(Slot slot) {
        return Optional.ofNullable(slot.txnId()).map(txns::get);
    }

    /** For each of this wallet's orders that a relayer holds and that is not yet in a block, that relayer. */
    public List<String> relayersAtWork() {
        return List.copyOf(relayersAtWork);
    }

    /** Skips nonces that were used from outside, pooled ones included. */
    public long freeNonce(ChainView chain) {
        return Math.max(nextNonce, Math.max(chain.minedNonce(), chain.pooledNonce()));
    }

    /** Keeps a nonce for something that has no slot here. If that never uses it, it is filled like any other gap. */
    public void reserve(long nonce) {
        nextNonce = Math.max(nextNonce, nonce + 1);
    }

    /** Gives a queued transaction its slot. */
    public void send(Txn txn, Slot slot) {
        update(txn.with(txn.progress().in(TxnState.SENT)));
        saveAndBroadcast(slot);
    }

    public void update(Txn txn) {
        Txn before = Objects.requireNonNull(txns.put(txn.id(), txn));
        changes.merge(
                txn.id(), new TxnStore.Change(before, txn), (first, next) -> new TxnStore.Change(first.before(), txn));
    }

    public void handOver(Txn txn, KeyIdentity relayer, String order) {
        update(txn.with(txn.progress().handedTo(relayer.address(), order)));
        relayersAtWork.add(relayer.address());
        toWake.add(relayer);
    }

    /** Gives an order that did not run back to its wallet's lane, which decides what becomes of it. */
    public void handBack(Txn txn, boolean tried) {
        update(txn.with(txn.progress().returnedTo(txn.wallet(), tried)));
        toWake.add(txn.key());
    }

    void save(Slot slot) {
        slots.put(slot.nonce(), slot);
        saved.put(slot.nonce(), slot);
        reserve(slot.nonce());
    }

    public void saveAndBroadcast(Slot slot) {
        save(slot);
        broadcast(slot);
    }

    void broadcast(Slot slot) {
        toBroadcast.add(slot.nonce());
    }

    void close(Slot slot) {
        slots.remove(slot.nonce());
        closed.add(slot.nonce());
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

    List<Slot> takeBroadcasts() {
        List<Slot> due = toBroadcast.stream().map(slots::get).toList();
        toBroadcast.clear();
        return due;
    }

    boolean isIdle() {
        return slots.isEmpty() && queued().isEmpty();
    }
}
