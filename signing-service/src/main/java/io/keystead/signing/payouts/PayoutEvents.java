package io.keystead.signing.payouts;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.platform.events.Event;
import io.keystead.signing.model.Failure;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What goes to the transactions topic about a payout's rows, keyed by wallet. */
final class PayoutEvents {
    private PayoutEvents() {}

    record RowChanged(
            String projectId,
            UUID walletId,
            UUID payoutId,
            String key,
            String network,
            String to,
            String token,
            String amount,
            String state,
            @Nullable UUID approvalId,
            @Nullable UUID txnId,
            @Nullable String txnHash,
            @Nullable Failure failure,
            @JsonProperty("final") boolean isFinal) {}

    /** A row is announced as sending only when a reorg has undone its outcome. */
    static Event changed(String projectId, PayoutRow row, boolean isFinal) {
        PayoutRow.Order order = row.order();
        return new Event(
                "keystead.transactions",
                switch (row.state()) {
                    case HELD -> "payout.row.held";
                    case SENDING -> "payout.row.reorged";
                    case PAID -> "payout.row.paid";
                    case FAILED -> "payout.row.failed";
                    case WAITING, UNKNOWN -> throw new IllegalArgumentException("That state has no event");
                },
                row.walletId().toString(),
                new RowChanged(
                        projectId,
                        row.walletId(),
                        row.payoutId(),
                        order.key(),
                        row.network(),
                        order.recipient(),
                        order.token(),
                        order.amount().toString(),
                        row.state().wireName(),
                        row.approvalId(),
                        row.txnId(),
                        row.txnHash(),
                        row.failure(),
                        isFinal));
    }
}
