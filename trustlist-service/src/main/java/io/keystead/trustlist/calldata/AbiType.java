package io.keystead.trustlist.calldata;

import com.esaulpaugh.headlong.abi.ABIType;
import com.esaulpaugh.headlong.abi.ArrayType;
import com.esaulpaugh.headlong.abi.TupleType;
import com.esaulpaugh.headlong.abi.UnitType;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The layout of a Solidity type.
 *
 * @param size bits of a number, length of fixed bytes or of a fixed array, or {@link #UNSIZED}
 * @param members a tuple's members, or an array's one element type
 * @param headLength how many bytes it takes in the tuple or array that holds it
 */
public record AbiType(Kind kind, int size, List<AbiType> members, boolean dynamic, int headLength) {
    public static final int UNSIZED = -1;
    private static final int MAX_HEAD_LENGTH = 1 << 20;

    public enum Kind {
        ADDRESS,
        BOOL,
        UINT,
        INT,
        BYTES,
        ARRAY,
        TUPLE
    }

    static AbiType of(ABIType<?> type) {
        if (type instanceof TupleType<?> tuple) {
            List<AbiType> members = new ArrayList<>();
            tuple.forEach(member -> members.add(of(member)));
            long length = members.stream().mapToLong(AbiType::headLength).sum();
            return sized(Kind.TUPLE, members.size(), members, type.isDynamic(), length);
        }
        if (type instanceof ArrayType<?, ?, ?> array) {
            ABIType<?> elementType = array.getElementType();
            if (elementType.typeCode() == ABIType.TYPE_CODE_BYTE) {
                return sized(Kind.BYTES, array.getLength(), List.of(), type.isDynamic(), Words.LENGTH);
            }
            AbiType element = of(elementType);
            long length = (long) array.getLength() * element.headLength();
            return sized(Kind.ARRAY, array.getLength(), List.of(element), type.isDynamic(), length);
        }
        UnitType<?> unit = (UnitType<?>) type;
        Kind kind = switch (type.typeCode()) {
            case ABIType.TYPE_CODE_ADDRESS -> Kind.ADDRESS;
            case ABIType.TYPE_CODE_BOOLEAN -> Kind.BOOL;
            default -> unit.isUnsigned() ? Kind.UINT : Kind.INT;
        };
        return sized(kind, unit.getBitLength(), List.of(), false, Words.LENGTH);
    }

    private static AbiType sized(Kind kind, int size, List<AbiType> members, boolean dynamic, long staticLength) {
        if (staticLength > MAX_HEAD_LENGTH) {
            throw new InvalidValueException("has a parameter larger than any call can be");
        }
        return new AbiType(kind, size, List.copyOf(members), dynamic, dynamic ? Words.LENGTH : (int) staticLength);
    }

    public AbiType member(int index) {
        return members.get(kind == Kind.ARRAY ? 0 : index);
    }
}
