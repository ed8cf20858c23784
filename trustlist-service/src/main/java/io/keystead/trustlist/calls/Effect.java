package io.keystead.trustlist.calls;

import io.keystead.evm.Address;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.Method;
import java.math.BigInteger;

/**
 * What a call or a signature does with a token, and who gains by it.
 *
 * @param quantity an amount, an item's id, or for {@link Kind#SEND_ITEMS} how many items
 * @param callsBack whether the party also gets data, which could name someone else
 */
public record Effect(Kind kind, Address token, Address party, BigInteger quantity, boolean callsBack) {
    public enum Kind {
        SEND,
        SEND_ITEM,
        SEND_ITEMS,
        ALLOW,
        ALLOW_ITEM,
        ALLOW_ALL,
        REVOKE
    }

    public static Effect of(Kind kind, Address token, Address party, BigInteger quantity) {
        return new Effect(kind, token, party, quantity, false);
    }

    /** Sets an allowance, so zero takes it away. */
    public static Effect allowance(Address token, Address spender, BigInteger amount) {
        return of(amount.signum() == 0 ? Kind.REVOKE : Kind.ALLOW, token, spender, amount);
    }

    public static Effect revocation(Address token, Address spender) {
        return of(Kind.REVOKE, token, spender, BigInteger.ZERO);
    }

    public boolean isTransfer() {
        return kind == Kind.SEND || kind == Kind.SEND_ITEM || kind == Kind.SEND_ITEMS;
    }

    /** The plain {@code transfer} or {@code approve} that does the same, which is what filters are written for. */
    public Calldata asPlainCall() {
        Method method = kind == Kind.SEND ? TokenCalls.TRANSFER : TokenCalls.APPROVE;
        return method.call(Words.of(party), Words.of(quantity));
    }
}
