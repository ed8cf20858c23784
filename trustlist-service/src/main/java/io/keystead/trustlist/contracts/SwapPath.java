package io.keystead.trustlist.contracts;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Value;
import java.util.ArrayList;
import java.util.List;

/** The tokens that a swap sells, passes through and buys. Reading a path notes all of its tokens on the call. */
record SwapPath(Address in, List<Address> intermediates, Address out) {
    /** A token and a pool's fee of three bytes. */
    private static final int V3_HOP = Address.LENGTH + 3;

    static SwapPath v2(Value tokens, DecodedCall call) {
        return of(tokens.items().stream().map(Value::address).toList(), call);
    }

    /** The path of a swap for an exact output is written backwards. */
    static SwapPath v3(Bytes path, boolean exactInput, DecodedCall call) {
        if (path.length() % V3_HOP != Address.LENGTH) {
            throw new MalformedCalldataException("has a swap path that is cut short");
        }
        List<Address> tokens = new ArrayList<>();
        for (int at = 0; at < path.length(); at += V3_HOP) {
            tokens.add(Address.of(path.slice(at, at + Address.LENGTH).toArray()));
        }
        SwapPath written = of(tokens, call);
        return exactInput ? written : new SwapPath(written.out(), written.intermediates(), written.in());
    }

    static SwapPath of(List<Address> tokens, DecodedCall call) {
        // These pools hold no native tokens, so a zero here must not be taken for them.
        if (tokens.size() < 2 || tokens.contains(Address.ZERO)) {
            throw new MalformedCalldataException("has a swap path without two tokens");
        }
        call.markAsSwap();
        tokens.forEach(call::token);
        return new SwapPath(tokens.get(0), tokens.subList(1, tokens.size() - 1), tokens.get(tokens.size() - 1));
    }
}
