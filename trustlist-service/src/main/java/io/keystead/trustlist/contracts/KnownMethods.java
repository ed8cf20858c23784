package io.keystead.trustlist.contracts;

import io.keystead.evm.Address;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calldata.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The methods of well-known contracts that can pay or empower someone whom the caller names. They are recognised by
 * their selector at any address, so that forks and new deployments are covered.
 */
public final class KnownMethods {
    private static final KnownMethods ALL = new KnownMethods();

    static {
        TokenMethods.addTo(ALL);
        Permit2Methods.addTo(ALL);
        ControlMethods.addTo(ALL);
        SeaportMethods.addTo(ALL);
        UniswapV2Methods.addTo(ALL);
        UniswapV3Methods.addTo(ALL);
        UniversalRouter.addTo(ALL);
    }

    interface Reader {
        void read(Value args, DecodedCall call, RouterBalances balances);
    }

    private record Known(Method method, Reader reader) {}

    private final Map<Long, Known> bySelector = new HashMap<>();

    private KnownMethods() {}

    /**
     * Null for any other method. Throws {@link io.keystead.trustlist.calldata.MalformedCalldataException}.
     *
     * @param balances shared by the calls of one multicall
     */
    public static @Nullable DecodedCall read(Address contract, Address sender, Calldata data, RouterBalances balances) {
        Known known = ALL.bySelector.get(data.selector());
        if (known == null) {
            return null;
        }
        DecodedCall call = new DecodedCall(contract, sender);
        known.reader().read(known.method().arguments(data), call, balances);
        return call;
    }

    void add(String signature, Reader reader) {
        Method method = Method.of(signature);
        if (bySelector.put(method.selector(), new Known(method, reader)) != null) {
            throw new IllegalStateException("Two readers for " + signature);
        }
    }

    /** A method that pays the address in one of its arguments. */
    void pays(String signature, int recipient) {
        add(signature, (args, call, balances) -> call.pay(args.get(recipient).address()));
    }

    void unsafe(String signature, Consequence.Hazard hazard) {
        add(signature, (args, call, balances) -> call.add(hazard));
    }
}
