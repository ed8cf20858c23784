package io.keystead.trustlist.calldata;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes as Solidity's own decoder does: it follows offsets wherever they point and ignores what follows the last
 * value, but refuses a cut word and bits outside a value's width. General ABI libraries differ on each of these.
 */
final class Decoder {
    private static final int ADDRESS_PADDING = Words.LENGTH - Address.LENGTH;

    private final byte[] data;

    /** Offsets may overlap, so without a budget a small input could decode into a vast value. */
    private long budget;

    Decoder(byte[] data) {
        this.data = data;
        this.budget = 4L * data.length + 1024;
    }

    /** The member of a tuple or array that starts at {@code base}, whose own head is at {@code head}. */
    Value member(AbiType type, int base, int head) {
        return value(type, type.dynamic() ? base + size(head) : head);
    }

    Value value(AbiType type, int at) {
        spend(Words.LENGTH);
        return new Value(
                switch (type.kind()) {
                    case ADDRESS -> address(at);
                    case BOOL, UINT, INT -> number(type, at);
                    case BYTES -> type.dynamic() ? bytes(at + Words.LENGTH, size(at)) : fixedBytes(type.size(), at);
                    case ARRAY, TUPLE ->
                        type.size() == AbiType.UNSIZED
                                ? members(type, at + Words.LENGTH, size(at))
                                : members(type, at, type.size());
                });
    }

    private List<Value> members(AbiType type, int base, int count) {
        List<Value> members = new ArrayList<>();
        int head = base;
        for (int i = 0; i < count; i++) {
            members.add(member(type.member(i), base, head));
            head += type.member(i).headLength();
        }
        return members;
    }

    private Address address(int at) {
        require(at, Words.LENGTH);
        requireZeros(at, at + ADDRESS_PADDING);
        return Address.of(Arrays.copyOfRange(data, at + ADDRESS_PADDING, at + Words.LENGTH));
    }

    private BigInteger number(AbiType type, int at) {
        require(at, Words.LENGTH);
        boolean signed = type.kind() == AbiType.Kind.INT;
        BigInteger number = signed ? new BigInteger(data, at, Words.LENGTH) : new BigInteger(1, data, at, Words.LENGTH);
        if (number.bitLength() > (signed ? type.size() - 1 : type.size())) {
            throw dirty();
        }
        return number;
    }

    private Bytes fixedBytes(int length, int at) {
        require(at, Words.LENGTH);
        requireZeros(at + length, at + Words.LENGTH);
        return Bytes.of(Arrays.copyOfRange(data, at, at + length));
    }

    private Bytes bytes(int at, int length) {
        require(at, length);
        spend(length);
        return Bytes.of(Arrays.copyOfRange(data, at, at + length));
    }

    /** An offset or a length, neither of which can exceed the data's own. */
    private int size(int at) {
        require(at, Words.LENGTH);
        BigInteger size = new BigInteger(1, data, at, Words.LENGTH);
        if (size.bitLength() >= Integer.SIZE || size.intValue() > data.length) {
            throw new MalformedCalldataException("points past its own end");
        }
        return size.intValue();
    }

    private void require(int at, int length) {
        if ((long) at + length > data.length) {
            throw new MalformedCalldataException("is cut short");
        }
    }

    private void requireZeros(int from, int to) {
        for (int i = from; i < to; i++) {
            if (data[i] != 0) {
                throw dirty();
            }
        }
    }

    private void spend(int bytes) {
        budget -= bytes;
        if (budget < 0) {
            throw new MalformedCalldataException("reuses its own bytes too often");
        }
    }

    private static MalformedCalldataException dirty() {
        return new MalformedCalldataException("has stray bits in an argument");
    }
}
