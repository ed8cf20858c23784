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
        /** As {@link #FORWARDED}, by a contract that anyone can use, which passes all of the call's value on. */
        PASSES_VALUE,
        /** As {@link #FORWARDED}, by a contract that anyone can use, which may be left holding funds. */
        STRANDS_VALUE,
        /** At least one runs foreign code as the contract itself. */
        DELEGATECALL,
        /** The contract would do more than make the calls, or reads them in an encoding of its own. */
        UNREADABLE
    }

    static final Bundle DELEGATECALL = new Bundle(Kind.DELEGATECALL, List.of());
    static final Bundle UNREADABLE = new Bundle(Kind.UNREADABLE, List.of());
}
