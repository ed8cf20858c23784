package io.keystead.indexer.depositcheck;

import static java.util.Objects.requireNonNull;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.chain.VerifiedToken;
import io.keystead.indexer.store.Deposit;
import io.keystead.indexer.store.Store;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;

/** Stores each change of a deposit's status together with its event. */
public final class DepositLog {
    private static final int BATCH_SIZE = 1_000;

    private final String network;
    private final Map<Id, VerifiedToken> verified;
    private final Store store;

    public DepositLog(String network, Map<Id, VerifiedToken> verified, Store store) {
        this.network = network;
        this.verified = verified;
        this.store = store;
    }

    /** Confirms some of the deposits up to a block, and returns whether more may be waiting. */
    public boolean confirmThrough(long block) {
        List<Deposit> due = store.deposits().seenThrough(block, BATCH_SIZE);
        if (!due.isEmpty()) {
            store.transaction(() -> change(due, Deposit.Status.CONFIRMED));
        }
        return due.size() == BATCH_SIZE;
    }

    /** Takes back every deposit after a block, in the caller's transaction. */
    public void revertAfter(long block) {
        List<Deposit> undone;
        do {
            undone = store.deposits().standingAfter(block, BATCH_SIZE);
            change(undone, Deposit.Status.REVERTED);
        } while (undone.size() == BATCH_SIZE);
    }

    /**
     * Corrects what these wallets paid to their own owner before they were known to be wallets, in the caller's transaction.
     * A backend may have credited that as new money, so it is taken back, and announced again with its sender.
     */
    public void nameSenders(List<Id> newWallets) {
        List<Deposit> unnamed = store.deposits().withUnnamedSender(newWallets);
        if (unnamed.isEmpty()) {
            return;
        }
        Map<Id, Deposit.Wallet> senders = store.deposits().walletsAmong(newWallets);
        change(unnamed, Deposit.Status.REVERTED);
        change(
                unnamed.stream()
                        .map(each -> each.fromWallet(
                                requireNonNull(senders.get(each.sender())).id()))
                        .toList(),
                Deposit.Status.SEEN);
    }

    /** Announces those that are new, or that a reorg had taken back, in the caller's transaction. */
    void announce(List<Credit> credits) {
        if (credits.isEmpty()) {
            return;
        }
        Set<Id> parties = new HashSet<>();
        credits.forEach(credit -> credit.transfer().forEachParty(parties::add));
        Map<Id, Deposit.Wallet> wallets = store.deposits().walletsAmong(parties);
        // A reorg moves a check back to the fork, which may be before its wallet was imported.
        Map<Id, Long> firstTimes = store.depositChecks().firstTimes(parties);
        List<Deposit> found = credits.stream()
                .filter(each -> each.transfer().origin().blockTime()
                        >= firstTimes.getOrDefault(each.holding().account(), 0L))
                .sorted(Comparator.<Credit>comparingLong(
                                each -> each.transfer().origin().blockNumber())
                        .thenComparingInt(each -> each.transfer().origin().txnIndex()))
                .map(credit -> deposit(credit, wallets))
                .toList();
        Set<UUID> standing =
                store.deposits().standingAmong(found.stream().map(Deposit::id).toList());
        change(found.stream().filter(each -> !standing.contains(each.id())).toList(), Deposit.Status.SEEN);
    }

    private Deposit deposit(Credit credit, Map<Id, Deposit.Wallet> wallets) {
        Transfer transfer = credit.transfer();
        Deposit.Wallet wallet = requireNonNull(wallets.get(transfer.recipient()));
        Deposit.Wallet sender = wallets.get(transfer.sender());
        Transfer.Origin origin = transfer.origin();
        return new Deposit(
                credit.id(network),
                wallet,
                credit.holding(),
                transfer.standard().isCollectible() ? null : verified.get(transfer.contract()),
                credit.amount(),
                transfer.sender(),
                sender != null
                                && sender.projectId().equals(wallet.projectId())
                                && sender.userId().equals(wallet.userId())
                        ? sender.id()
                        : null,
                new Deposit.Place(origin.txnHash(), origin.blockNumber(), origin.blockHash(), origin.blockTime()));
    }

    private void change(List<Deposit> deposits, Deposit.Status status) {
        if (deposits.isEmpty()) {
            return;
        }
        List<Long> sequences = store.deposits().put(deposits, status);
        for (int start = 0; start < deposits.size(); start += BATCH_SIZE) {
            store.addToOutbox(IntStream.range(start, Math.min(deposits.size(), start + BATCH_SIZE))
                    .mapToObj(i -> DepositEvents.of(network, deposits.get(i), status, sequences.get(i)))
                    .toList());
        }
    }
}
