package io.keystead.auth.activity;

import io.keystead.platform.activity.IndexedMovements.Moved;
import io.keystead.platform.activity.Movement;
import io.keystead.platform.activity.Sending;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * Divides what one chain transaction moved among the wallet's transactions that it carried, which is nearly always one.
 * Each movement goes to exactly one of them, except that the payment of a fee is shown as the fee and not again.
 */
final class Attribution {
    private final List<Movement> movements;

    /** By the place of a movement: its transaction. */
    private final Map<Integer, UUID> owners = new HashMap<>();

    private final List<Integer> fees = new ArrayList<>();

    private Attribution(List<Movement> movements) {
        this.movements = movements;
    }

    /** The movements of one of the {@code carried}. Their order does not matter, so every page divides them alike. */
    static List<Movement> of(UUID txnId, List<Sending> carried, Moved moved) {
        List<Sending> ordered =
                carried.stream().sorted(Comparator.comparing(Sending::txnId)).toList();
        List<Sending> succeeded =
                ordered.stream().filter(each -> each.failure() == null).toList();
        var attribution = new Attribution(moved.movements());
        succeeded.forEach(attribution::claimRequested);
        ordered.forEach(each -> attribution.claimFee(each, moved.truncated()));
        attribution.claimRest(succeeded.isEmpty() ? ordered : succeeded);
        return attribution.movementsOf(txnId);
    }

    private void claimRequested(Sending sending) {
        for (Movement asked : sending.requested()) {
            unclaimed()
                    .filter(place -> isSame(asked, movements.get(place)))
                    .findFirst()
                    .ifPresent(place -> owners.put(place, sending.txnId()));
        }
    }

    /**
     * A fee is a transfer when a relayer is paid, and on Starknet. There it is the last one, and its amount is known only
     * once the transaction has ended.
     */
    private void claimFee(Sending sending, boolean truncated) {
        Sending.Fee fee = sending.fee();
        boolean isTransfer = fee.payer() == Sending.Payer.WALLET
                && (sending.relayed() || fee.token().address() != null);
        String amount = fee.paid() == null && sending.relayed() ? fee.quoted() : fee.paid();
        if (!isTransfer || "0".equals(amount) || (amount == null && truncated)) {
            return;
        }
        unclaimed()
                .filter(place -> {
                    Movement movement = movements.get(place);
                    return movement.direction() == Movement.Direction.OUT
                            && Objects.equals(
                                    movement.token().address(), fee.token().address())
                            && (amount == null || amount.equals(movement.amount()));
                })
                .max()
                .ifPresent(fees::add);
    }

    /** No log says which order it belongs to, so it goes to the first that calls its token or its counterparty. */
    private void claimRest(List<Sending> candidates) {
        for (int place : unclaimed().toArray()) {
            Movement movement = movements.get(place);
            Sending owner = candidates.stream()
                    .filter(each -> each.calls().stream().anyMatch(call -> involves(call, movement)))
                    .findFirst()
                    .orElse(candidates.get(0));
            owners.put(place, owner.txnId());
        }
    }

    private List<Movement> movementsOf(UUID txnId) {
        return IntStream.range(0, movements.size())
                .filter(place -> txnId.equals(owners.get(place)))
                .mapToObj(movements::get)
                .toList();
    }

    private IntStream unclaimed() {
        return IntStream.range(0, movements.size())
                .filter(place -> !owners.containsKey(place) && !fees.contains(place));
    }

    private static boolean involves(Sending.Call call, Movement movement) {
        String to = call.to();
        return to != null && (to.equals(movement.token().address()) || to.equals(movement.counterparty()));
    }

    private static boolean isSame(Movement asked, Movement moved) {
        return asked.direction() == moved.direction()
                && asked.amount().equals(moved.amount())
                && Objects.equals(asked.counterparty(), moved.counterparty())
                && Objects.equals(asked.token().address(), moved.token().address());
    }
}
