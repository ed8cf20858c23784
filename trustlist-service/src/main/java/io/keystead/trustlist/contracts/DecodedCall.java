package io.keystead.trustlist.contracts;

import io.keystead.evm.Address;
import io.keystead.trustlist.calls.Effect;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects what one call of a known method would do. */
public final class DecodedCall {
    private static final Address SENDER_PLACEHOLDER = Address.parse("0x0000000000000000000000000000000000000001");
    private static final Address ROUTER_PLACEHOLDER = Address.parse("0x0000000000000000000000000000000000000002");

    private final Address contract;
    private final Address sender;
    private final List<Consequence> consequences = new ArrayList<>();
    private final Set<Consequence> seen = new HashSet<>();
    private final Set<Address> tokens = new HashSet<>();
    private boolean swap;

    DecodedCall(Address contract, Address sender) {
        this.contract = contract;
        this.sender = sender;
    }

    public List<Consequence> consequences() {
        return consequences;
    }

    /** Every token that a swap touches, apart from the native one. Empty if the call is not part of a swap. */
    public Optional<Set<Address>> swappedTokens() {
        return swap ? Optional.of(tokens) : Optional.empty();
    }

    Address contract() {
        return contract;
    }

    /** The wallet, or the contract that forwards the call for it. */
    Address sender() {
        return sender;
    }

    void markAsSwap() {
        swap = true;
    }

    /** Notes that a swap touches the token, and returns it. */
    Address token(Address token) {
        if (token.equals(RouterBalances.WRAPPED) || token.equals(RouterBalances.UNNAMED)) {
            add(Consequence.Hazard.UNREADABLE);
        }
        if (!token.equals(RouterBalances.NATIVE)) {
            tokens.add(token);
        }
        return token;
    }

    /** Uniswap's newer routers read the addresses 1 and 2 as the sender and as themselves. */
    Address resolve(Address recipient) {
        if (recipient.equals(SENDER_PLACEHOLDER)) {
            return sender;
        }
        return recipient.equals(ROUTER_PLACEHOLDER) ? contract : recipient;
    }

    /** Two equal transfers move twice the amount, so only other consequences are merged. */
    void add(Consequence consequence) {
        if (consequence instanceof Consequence.TokenEffect || seen.add(consequence)) {
            consequences.add(consequence);
        }
    }

    void add(Effect effect) {
        boolean strands = effect.kind() == Effect.Kind.SEND && effect.party().equals(contract);
        add(strands ? Consequence.Hazard.LEFT_IN_CONTRACT : new Consequence.TokenEffect(effect));
    }

    void send(Address token, Address recipient, BigInteger amount) {
        add(Effect.of(Effect.Kind.SEND, token, recipient, amount));
    }

    void pay(Address recipient) {
        add(recipient.equals(contract) ? Consequence.Hazard.LEFT_IN_CONTRACT : new Consequence.Payout(recipient));
    }

    void payEther(Address recipient) {
        if (recipient.equals(contract) || recipient.equals(sender)) {
            pay(recipient);
        } else {
            add(new Consequence.EtherPayout(recipient));
        }
    }

    void pay(Address token, Address recipient) {
        if (token.equals(RouterBalances.NATIVE)) {
            payEther(recipient);
        } else {
            pay(recipient);
        }
    }

    /** For a router, where a later step may collect what it pays to itself. */
    void payOrKeep(Address token, Address recipient, RouterBalances balances) {
        if (recipient.equals(contract)) {
            balances.credit(token, RouterBalances.UNKNOWN);
        } else {
            pay(token, recipient);
        }
    }
}
