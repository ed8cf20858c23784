package io.keystead.signing.starknet;

import io.keystead.evm.Amounts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Txn;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to offer for a transaction. The queue's one price is that of L2 gas, by which sequencers rank and replace. The other
 * two follow the latest block each time that a transaction is signed.
 */
record Market(StarknetNetwork network, Resources current) {
    /** Sequencers refuse a larger bound. */
    private static final BigInteger MAX_L2_GAS = BigInteger.valueOf(1_000_000_000);

    Price offer() {
        return new Price(
                current.withMargin().l2Gas(),
                network.fees().tipGfri().movePointRight(9).toBigInteger());
    }

    TransactionHeader.Fee fee(Resources amounts, Price price) {
        return amounts.boundedAt(prices(price), price.tip());
    }

    /** The most that the sender can be charged, which it must also hold. */
    BigInteger cost(Resources amounts, Price price) {
        return amounts.costAt(prices(price), price.tip());
    }

    /** Null unless it would, at today's prices and with no margin on them, cost more than the payer agreed to. */
    @Nullable
    Failure dearerThanAgreed(Txn txn, Resources amounts) {
        BigInteger agreed = txn.quote().sponsored()
                ? Objects.requireNonNull(txn.quote().sponsorCost())
                : new BigInteger(Objects.requireNonNull(txn.accepted().fee()).value());
        return amounts.costAt(current, offer().tip()).compareTo(agreed) <= 0
                ? null
                : Failure.of(
                        Reason.TX_FAILED,
                        "The fee has risen above the quote's " + show(agreed)
                                + ", so nothing was sent. Prepare it again.");
    }

    /** Null if the network's limit and the operator's cap allow it. */
    @Nullable
    Failure tooDear(Resources amounts) {
        if (amounts.l2Gas().compareTo(MAX_L2_GAS) > 0) {
            return Failure.of(
                    Reason.SIMULATION_FAILED, "The calls need more than " + MAX_L2_GAS + " L2 gas, margin included.");
        }
        BigInteger cost = cost(amounts, offer());
        return cost.compareTo(cap()) <= 0
                ? null
                : Failure.of(
                        Reason.TX_FAILED,
                        "The fee could reach %s, and this server allows %s. Nothing was sent."
                                .formatted(show(cost), show(cap())));
    }

    Failure tooPoor(BigInteger balance, BigInteger needed) {
        return Failure.of(
                Reason.INSUFFICIENT_BALANCE,
                "The wallet holds %s, and needs %s, fees included.".formatted(show(balance), show(needed)));
    }

    /** Shares the balance among the unmined slots, lowest nonce first. A price that it does not cover would only be refused. */
    Map<Long, BigInteger> ceilings(List<Slot> slots, AccountState account) {
        Map<Long, BigInteger> ceilings = new HashMap<>();
        BigInteger left = account.balance();
        for (Slot slot : unmined(slots, account)) {
            Draft draft = Draft.of(slot);
            BigInteger nextTip =
                    slot.last().price().tip().max(offer().tip()).shiftLeft(1).add(BigInteger.ONE);
            BigInteger spare = left.subtract(draft.sent(network))
                    .min(cap())
                    .subtract(draft.amounts().costAt(current.withMargin().withL2Gas(BigInteger.ZERO), nextTip));
            ceilings.put(slot.nonce(), spare.divide(draft.amounts().l2Gas()));
            left = left.subtract(outlay(slot));
        }
        return ceilings;
    }

    BigInteger uncommitted(List<Slot> slots, AccountState account) {
        return unmined(slots, account).stream().map(this::outlay).reduce(account.balance(), BigInteger::subtract);
    }

    private BigInteger outlay(Slot slot) {
        Draft draft = Draft.of(slot);
        return draft.sent(network).add(cost(draft.amounts(), slot.last().price()));
    }

    private static List<Slot> unmined(List<Slot> slots, AccountState account) {
        return slots.stream()
                .filter(slot -> slot.nonce() >= account.minedNonce())
                .toList();
    }

    private Resources prices(Price price) {
        return current.withMargin().withL2Gas(price.max());
    }

    private BigInteger cap() {
        return network.fees()
                .maxFee()
                .movePointRight(AnyNetwork.NATIVE_DECIMALS)
                .toBigInteger();
    }

    private String show(BigInteger fri) {
        return Amounts.format(fri, AnyNetwork.NATIVE_DECIMALS) + " " + network.symbol();
    }
}
