package io.keystead.trustlist.contracts;

import io.keystead.evm.Address;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.typeddata.SeaportOrder;
import java.math.BigInteger;

/** One result of a call that trust in the called contract does not cover, and that is therefore judged by itself. */
public sealed interface Consequence {
    /** A transfer or an approval whose token and amount are in the call. */
    record TokenEffect(Effect effect) implements Consequence {}

    /** A payment whose token or amount is only known when the call runs, such as the output of a swap. */
    record Payout(Address recipient) implements Consequence {}

    /** As {@link Payout}, in ether. A recipient that is a contract may credit it to the contract that pays. */
    record EtherPayout(Address recipient) implements Consequence {}

    /** A payment to whoever owns this ERC-721 item of the called contract. */
    record PayoutToOwner(BigInteger item) implements Consequence {}

    /** The party gets control of the contract, as its owner or as a module. */
    record Control(Address party) implements Consequence {}

    /** A Seaport order that anyone may fill afterwards. */
    record Offer(SeaportOrder order) implements Consequence {}

    /** Unsafe, whoever is trusted. */
    enum Hazard implements Consequence {
        UNREADABLE,
        LEFT_IN_CONTRACT,
        CHANGES_CONTROL,
        TOO_LARGE
    }
}
