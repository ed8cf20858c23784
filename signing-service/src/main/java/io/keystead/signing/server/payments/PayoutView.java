package io.keystead.signing.server.payments;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.signing.model.Failure;
import io.keystead.signing.payouts.Payout;
import io.keystead.signing.payouts.PayoutRow;
import io.keystead.signing.payouts.Payouts;
import io.keystead.signing.server.Networks;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A payout, which is {@code done} once every row has an outcome. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record PayoutView(
        UUID id,
        UUID walletId,
        String caip2,
        boolean sponsor,
        UUID serverKeyId,
        long createdAt,
        boolean done,
        Counts counts) {

    /** How many rows are in each state. */
    public record Counts(int waiting, int held, int sending, int paid, int failed, int unknown) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record RowView(
            String key,
            String to,
            String token,
            String amount,
            String state,
            @Nullable UUID approvalId,
            @Nullable UUID transactionId,
            @Nullable String transactionHash,
            @Nullable Failure failure) {

        static RowView of(PayoutRow row) {
            PayoutRow.Order order = row.order();
            return new RowView(
                    order.key(),
                    order.recipient(),
                    order.token(),
                    order.amount().toString(),
                    row.state().wireName(),
                    row.approvalId(),
                    row.txnId(),
                    row.txnHash(),
                    row.failure());
        }
    }

    static PayoutView of(Payout payout, List<Payouts.Count> all) {
        Map<PayoutRow.State, Integer> rows = all.stream()
                .filter(count -> count.payoutId().equals(payout.id()))
                .collect(Collectors.toMap(Payouts.Count::state, Payouts.Count::rows));
        var counts = new Counts(
                rows.getOrDefault(PayoutRow.State.WAITING, 0),
                rows.getOrDefault(PayoutRow.State.HELD, 0),
                rows.getOrDefault(PayoutRow.State.SENDING, 0),
                rows.getOrDefault(PayoutRow.State.PAID, 0),
                rows.getOrDefault(PayoutRow.State.FAILED, 0),
                rows.getOrDefault(PayoutRow.State.UNKNOWN, 0));
        return new PayoutView(
                payout.id(),
                payout.wallet().id(),
                Networks.caip2(payout.wallet().family(), payout.network()),
                payout.sponsor(),
                payout.serverKeyId(),
                payout.createdAt().toEpochMilli(),
                counts.waiting() + counts.held() + counts.sending() == 0,
                counts);
    }
}
