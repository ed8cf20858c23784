package io.keystead.signing.sending;

import io.keystead.platform.events.Event;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What goes to the transactions topic, keyed by wallet. */
final class TransactionEvents {
    private TransactionEvents() {}

    record Changed(
            String projectId,
            UUID userId,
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
            @Nullable Failure failure) {}

    static Event of(Transaction txn) {
        Progress progress = txn.progress();
        Progress.Mined mined = progress.mined();
        return new Event(
                "keystead.transactions",
                "transaction." + txn.state().wireName(),
                txn.walletId().toString(),
                new Changed(
                        txn.preparedBy().projectId(),
                        txn.preparedBy().userId(),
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
                        txn.state().isFinal() ? progress.feePaid().toString() : null,
                        progress.failure()));
    }
}
