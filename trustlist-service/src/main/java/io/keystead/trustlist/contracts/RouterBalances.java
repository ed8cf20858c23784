package io.keystead.trustlist.contracts;

import static java.math.BigInteger.ZERO;

import io.keystead.evm.Address;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * An upper bound on what a swap router holds after each step of one call. Anyone can sweep a router, so whatever may
 * be left at the end is given away.
 *
 * <p>Call data never says which token is the router's wrapped ether. The steps are therefore recorded, and replayed
 * for each token that could be.
 */
public final class RouterBalances {
    /** Routers write the native token as the zero address. */
    static final Address NATIVE = Address.ZERO;

    /** Stands for the router's wrapped ether, in steps that do not name it. */
    static final Address WRAPPED = Address.parse("0x" + "ff".repeat(Address.LENGTH));

    /** Stands for tokens that the call does not name, and that no step can therefore collect. */
    static final Address UNNAMED = Address.parse("0x" + "fe".repeat(Address.LENGTH));

    /** More than all the debits of a call can add up to, so that only {@link #clear} removes it. */
    static final BigInteger UNKNOWN = BigInteger.TWO.pow(320);

    /** The amount that means "all that the router holds". */
    static final BigInteger ALL = BigInteger.TWO.pow(255);

    private final BigInteger value;
    private final List<BiConsumer<Map<Address, BigInteger>, Address>> steps = new ArrayList<>(0);
    private final List<RouterBalances> optionalParts = new ArrayList<>(0);
    private final List<Address> named = new ArrayList<>(0);
    private boolean router;

    /** Whether these are the steps of an optional part, which also finds whatever the steps around it have brought in. */
    private boolean nested;

    /** @param value the native tokens that are sent with the call */
    public RouterBalances(BigInteger value) {
        this.value = value;
    }

    /** True also for a call that used no router's method. */
    public boolean endsEmpty(Predicate<Address> mayBeWrappedEther) {
        if (!router) {
            return true;
        }
        Set<Address> candidates = new LinkedHashSet<>();
        addNamedTo(candidates);
        candidates.removeAll(Set.of(NATIVE, WRAPPED, UNNAMED));
        if (endsEmptyWith(WRAPPED)) {
            // That assumed that no named token is the wrapped ether. If one is, unwrapping it may leave ether behind.
            return candidates.stream().noneMatch(token -> !endsEmptyWith(token) && mayBeWrappedEther.test(token));
        }
        return candidates.stream().anyMatch(token -> endsEmptyWith(token) && mayBeWrappedEther.test(token));
    }

    /** Whether a router's method was read, so that {@link #endsEmpty} accounts for the call's value. */
    public boolean isRouter() {
        return router;
    }

    void markAsRouter() {
        router = true;
    }

    /** For steps that may revert by themselves. They must collect what they bring in, and clear nothing here. */
    RouterBalances optionalPart() {
        RouterBalances part = new RouterBalances(ZERO);
        part.nested = true;
        optionalParts.add(part);
        return part;
    }

    void credit(Address token, BigInteger amount) {
        named.add(token);
        steps.add((held, wrapped) -> held.merge(key(token, wrapped), amount, BigInteger::add));
    }

    /** The amount may be {@link #ALL}. */
    void debit(Address token, BigInteger amount) {
        named.add(token);
        steps.add((held, wrapped) -> take(held, key(token, wrapped), amount));
    }

    void clear(Address token) {
        debit(token, ALL);
    }

    /** Wraps or unwraps the amount, which may be {@link #ALL}, and keeps the result. */
    void convert(Address from, Address to, BigInteger amount) {
        steps.add((held, wrapped) -> {
            BigInteger all = nested ? UNKNOWN : held.getOrDefault(from, ZERO);
            BigInteger converted = amount.equals(ALL) ? all : amount;
            take(held, from, amount);
            held.merge(to, converted, BigInteger::add);
        });
    }

    /** A V3 router pays in wrapped ether from its own ether if it has enough, and otherwise charges the sender. */
    void payFromEther(Address token, BigInteger amount) {
        named.add(token);
        steps.add((held, wrapped) -> {
            if (token.equals(wrapped) && held.getOrDefault(NATIVE, ZERO).compareTo(amount) >= 0) {
                take(held, NATIVE, amount);
            }
        });
    }

    /** As {@link #payFromEther}, for an amount that is unknown. Only a refund can then empty the router of ether. */
    void payUnknownFromEther() {
        steps.add((held, wrapped) ->
                held.computeIfPresent(NATIVE, (token, bound) -> bound.signum() > 0 ? UNKNOWN : ZERO));
    }

    /** A V3 router spends its whole balance, unless the token is wrapped ether and it has ether to use instead. */
    void payFromBalance(Address token) {
        named.add(token);
        steps.add((held, wrapped) -> {
            if (held.getOrDefault(NATIVE, ZERO).signum() == 0) {
                held.remove(key(token, wrapped));
            }
        });
        payUnknownFromEther();
    }

    /**
     * A V3 router that has ether also uses it to pay for a later hop, and then keeps the wrapped ether that the hop
     * before brought in. That cannot happen if the wrapped ether is the first token alone.
     */
    void passThrough(SwapPath path) {
        steps.add((held, wrapped) -> {
            boolean onlyFirst =
                    path.in().equals(wrapped) && !path.intermediates().contains(wrapped);
            if (!onlyFirst && held.getOrDefault(NATIVE, ZERO).signum() > 0) {
                held.put(NATIVE, UNKNOWN);
                held.put(WRAPPED, UNKNOWN);
            }
        });
    }

    private void addNamedTo(Set<Address> tokens) {
        tokens.addAll(named);
        optionalParts.forEach(part -> part.addNamedTo(tokens));
    }

    private boolean endsEmptyWith(Address wrapped) {
        Map<Address, BigInteger> held = new HashMap<>(Map.of(NATIVE, value));
        steps.forEach(step -> step.accept(held, wrapped));
        return held.values().stream().allMatch(bound -> bound.signum() == 0)
                && optionalParts.stream().allMatch(part -> part.endsEmptyWith(wrapped));
    }

    private static void take(Map<Address, BigInteger> held, Address token, BigInteger amount) {
        held.computeIfPresent(
                token,
                (key, bound) ->
                        amount.equals(ALL) ? ZERO : bound.subtract(amount).max(ZERO));
    }

    private static Address key(Address token, Address wrapped) {
        return token.equals(wrapped) ? WRAPPED : token;
    }
}
