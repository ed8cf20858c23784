package io.keystead.trustlist.calls;

import io.keystead.evm.Call;
import java.util.List;

/** The calls inside a call. */
public record Bundle(Kind kind, List<Call> calls) {
    public enum Kind {
        /** The contract runs them on itself, with the wallet as the sender: it is as if the wallet made each. */
        MULTICALL,
        /** The contract makes them in its own name. */
        FORWARDED,
        /** At least one runs foreign code as the contract itself. */
        DELEGATECALL,
        /** Commands in a language of the contract's own. */
        PROGRAM
    }

    static final Bundle DELEGATECALL = new Bundle(Kind.DELEGATECALL, List.of());
    static final Bundle PROGRAM = new Bundle(Kind.PROGRAM, List.of());
}
