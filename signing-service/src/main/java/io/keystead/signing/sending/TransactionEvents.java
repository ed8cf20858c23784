package io.keystead.signing.sending;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.platform.events.Event;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What goes to the transactions topic, keyed by wallet. */
final class TransactionEvents {
    private TransactionEvents() {}

    record Changed(
            String projectId,
            UUID userId,
            @Nullable String owner,
            UUID walletId,
            String address,
            String network,
            UUID txnId,
            String state,
            boolean relayed,
            boolean sponsored,
            @Nullable String txnHash,
            @Nullable Long blockNumber,
            @Nullable Boolean succeeded,
            @Nullable String feePaid,
            @Nullable Failure failure,
            @JsonProperty("final") boolean isFinal) {}

    /** The hand-over between a wallet's queue and a relayer's shows as no change. */
    static Stream<Event> of(TransactionStore.Change change) {
        Transaction before = change.before();
        Transaction after = change.after();
        Progress.Mined was = before.progress().mined();
        boolean moved = !Objects.equals(was, after.progress().mined());
        List<Event> events = new ArrayList<>();
        if ((was != null && moved)
                || (before.state().hasEnded() && !after.state().hasEnded())) {
            events.add(of("transaction.reorged", after, was));
        }
        if (moved || before.state() != after.state()) {
            events.add(of(after));
        }
        if (before.progress().tracked().reversible() && after.isFinalized()) {
            events.add(of("transaction.finalized", after, after.progress().mined()));
        }
        return events.stream();
    }

    static Event of(Transaction txn) {
        return of("transaction." + txn.state().wireName(), txn, txn.progress().mined());
    }

    private static Event of(String type, Transaction txn, Progress.@Nullable Mined mined) {
        Progress progress = txn.progress();
        return new Event(
                "keystead.transactions",
                type,
                txn.walletId().toString(),
                new Changed(
                        txn.preparedBy().projectId(),
                        txn.key().owner().id(),
                        txn.key().owner().kindInEvents(),
                        txn.walletId(),
                        txn.wallet(),
                        txn.network(),
                        txn.id(),
                        txn.state().wireName(),
                        txn.quote().relayed(),
                        txn.quote().sponsored(),
                        mined == null ? null : mined.hash(),
                        mined == null ? null : mined.block(),
                        mined == null ? null : mined.succeeded(),
                        txn.state().hasEnded() ? progress.feePaid().toString() : null,
                        progress.failure(),
                        txn.isFinalized()));
    }
}
