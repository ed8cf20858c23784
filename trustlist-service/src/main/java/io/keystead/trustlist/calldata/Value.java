package io.keystead.trustlist.calldata;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import java.math.BigInteger;
import java.util.List;

/** A decoded value: an {@link Address}, a {@link BigInteger} (0 or 1 for a bool), {@link Bytes} or a list of values. */
public record Value(Object content) {
    public Address address() {
        return (Address) content;
    }

    public BigInteger number() {
        return (BigInteger) content;
    }

    public boolean isZero() {
        return number().signum() == 0;
    }

    public Bytes bytes() {
        return (Bytes) content;
    }

    @SuppressWarnings("unchecked") // The decoder puts no other list here.
    public List<Value> items() {
        return (List<Value>) content;
    }

    public Value get(int index) {
        return items().get(index);
    }
}
