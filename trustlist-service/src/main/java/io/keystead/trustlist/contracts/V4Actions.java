package io.keystead.trustlist.contracts;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calldata.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the actions of one V4 swap. The pool manager reverts unless every debt is settled and every credit is taken,
 * so funds can leave only through a take, or through a pool's hook, which may keep any part of a swap.
 */
final class V4Actions {
    private static final int SWAP_EXACT_IN_SINGLE = 0x06;
    private static final int SWAP_EXACT_IN = 0x07;
    private static final int SWAP_EXACT_OUT_SINGLE = 0x08;
    private static final int SWAP_EXACT_OUT = 0x09;
    private static final int SETTLE = 0x0b;
    private static final int SETTLE_ALL = 0x0c;
    private static final int TAKE = 0x0e;
    private static final int TAKE_ALL = 0x0f;
    private static final int TAKE_PORTION = 0x10;

    // The leading fields of the swap structs, on which all versions agree.
    private static final Method SINGLE = Method.of("single((address,address,uint24,int24,address),bool,uint128)");
    private static final String PATH = "path(address,(address,uint24,int24,address,bytes)[],";
    private static final Method PATH_2_0 = Method.of(PATH + "uint128)");
    private static final Method PATH_2_1 = Method.of(PATH + "uint256[],uint128)");

    private static final Method CURRENCY_AND_LIMIT = Method.of("all(address,uint256)");
    private static final Method SETTLEMENT = Method.of("settle(address,uint256,bool)");
    private static final Method TAKING = Method.of("take(address,address,uint256)");

    private final DecodedCall call;
    private final RouterBalances balances;

    /** The least that is owed to the pool manager in each currency, unless it is in {@link #credited}. */
    private final Map<Address, BigInteger> debts = new HashMap<>();

    private final Set<Address> credited = new HashSet<>();

    private V4Actions(DecodedCall call, RouterBalances balances) {
        this.call = call;
        this.balances = balances;
    }

    static void read(CommandList actions, DecodedCall call, RouterBalances balances) {
        V4Actions reader = new V4Actions(call, balances);
        for (int i = 0; i < actions.size(); i++) {
            reader.read(actions.code(i), actions.input(i));
        }
    }

    private void read(int action, Bytes input) {
        switch (action) {
            case SWAP_EXACT_IN_SINGLE, SWAP_EXACT_OUT_SINGLE -> single(struct(input), action == SWAP_EXACT_IN_SINGLE);
            case SWAP_EXACT_IN, SWAP_EXACT_OUT -> path(struct(input), action == SWAP_EXACT_IN);
            case SETTLE -> {
                Value settlement = SETTLEMENT.decode(input);
                settle(
                        settlement.get(0).address(),
                        settlement.get(1).number(),
                        settlement.get(2).isZero());
            }
            case SETTLE_ALL -> settle(CURRENCY_AND_LIMIT.decode(input).get(0).address(), BigInteger.ZERO, false);
            case TAKE, TAKE_PORTION -> {
                Value take = TAKING.decode(input);
                call.payOrKeep(
                        call.token(take.get(0).address()),
                        call.resolve(take.get(1).address()),
                        balances);
            }
            case TAKE_ALL -> {
                call.token(CURRENCY_AND_LIMIT.decode(input).get(0).address());
                call.pay(call.sender());
            }
            default -> call.add(Consequence.Hazard.UNREADABLE);
        }
    }

    private void single(Bytes struct, boolean exactInput) {
        Value swap = SINGLE.decode(struct);
        Value pool = swap.get(0);
        int in = swap.get(1).isZero() ? 1 : 0;
        hook(pool.get(4));
        swap(
                pool.get(in).address(),
                exactInput ? swap.get(2).number() : BigInteger.ZERO,
                List.of(pool.get(1 - in).address()));
    }

    /** Version 2.1 has one more field, which shows in the offset of the path. */
    private void path(Bytes struct, boolean exactInput) {
        boolean older = CommandList.isOffset(struct, 1, 4);
        if (!older && !CommandList.isOffset(struct, 1, 5)) {
            throw new MalformedCalldataException("has a swap path at an unusual offset");
        }
        Value swap = (older ? PATH_2_0 : PATH_2_1).decode(struct);
        List<Address> others = new ArrayList<>();
        for (Value hop : swap.get(1).items()) {
            others.add(hop.get(0).address());
            hook(hop.get(3));
        }
        Address first = swap.get(0).address();
        if (exactInput && !others.isEmpty()) {
            swap(first, swap.get(older ? 2 : 3).number(), others);
        } else {
            others.add(first);
            swap(first, BigInteger.ZERO, others);
        }
    }

    /** @param amount zero if it is not known */
    private void swap(Address sold, BigInteger amount, List<Address> bought) {
        debts.merge(call.token(sold), amount, BigInteger::add);
        bought.forEach(currency -> credited.add(call.token(currency)));
    }

    /** An amount of zero settles the whole debt. Native tokens always come from the router's own balance. */
    private void settle(Address currency, BigInteger amount, boolean routerPays) {
        BigInteger debt =
                credited.add(call.token(currency)) ? debts.getOrDefault(currency, BigInteger.ZERO) : BigInteger.ZERO;
        if (routerPays || currency.equals(RouterBalances.NATIVE)) {
            balances.debit(currency, amount.signum() == 0 ? debt : amount);
        }
    }

    private void hook(Value hook) {
        if (!hook.address().equals(Address.ZERO)) {
            call.pay(hook.address());
        }
    }

    private static Bytes struct(Bytes input) {
        if (!CommandList.isOffset(input, 0, 1)) {
            throw new MalformedCalldataException("has a swap at an unusual offset");
        }
        return input.slice(Words.LENGTH, input.length());
    }
}
