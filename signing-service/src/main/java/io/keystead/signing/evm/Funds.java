package io.keystead.signing.evm;

import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.signing.queue.Slot;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shares an account's balance among its unmined slots, lowest nonce first. */
final class Funds {
    private Funds() {}

    /** A higher price than the balance covers would only be refused, so it is never offered. */
    static Map<Long, BigInteger> ceilings(List<Slot> slots, AccountState account, BigInteger cap) {
        Map<Long, BigInteger> ceilings = new HashMap<>();
        BigInteger left = account.balance();
        for (Slot slot : unmined(slots, account)) {
            Draft draft = current(slot);
            ceilings.put(slot.nonce(), draft.priceWithin(left).min(cap));
            left = left.subtract(draft.costAt(slot.last().price().max()));
        }
        return ceilings;
    }

    static BigInteger uncommitted(List<Slot> slots, AccountState account) {
        return unmined(slots, account).stream()
                .map(slot -> current(slot).costAt(slot.last().price().max()))
                .reduce(account.balance(), BigInteger::subtract);
    }

    private static List<Slot> unmined(List<Slot> slots, AccountState account) {
        return slots.stream()
                .filter(slot -> slot.nonce() >= account.minedNonce())
                .toList();
    }

    /** A no-op sends no value, and needs no more gas than the work that it replaces. */
    private static Draft current(Slot slot) {
        Draft draft = Draft.of(slot);
        return slot.last().noOp()
                ? new Draft(
                        new Call(draft.call().to(), BigInteger.ZERO, Bytes.EMPTY),
                        draft.gasLimit(),
                        draft.l1Fee(),
                        List.of())
                : draft;
    }
}
