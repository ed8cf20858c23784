package io.keystead.evm.abi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esaulpaugh.headlong.abi.ABIType;
import com.esaulpaugh.headlong.abi.ArrayType;
import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import com.esaulpaugh.headlong.abi.UnitType;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.LooseValues;
import io.keystead.evm.Text;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the JSON arguments of one call into the Java values that headlong encodes. */
final class ArgumentReader {
    private static final int MAX_VALUES = 10_000;

    private int values;

    Object read(ABIType<?> type, Parameter names, JsonNode value) {
        if (++values > MAX_VALUES) {
            throw new InvalidValueException("is past the limit of " + MAX_VALUES + " values");
        }
        return switch (type.typeCode()) {
            case ABIType.TYPE_CODE_BOOLEAN -> JsonValues.bool(LooseValues.bool(value));
            case ABIType.TYPE_CODE_INT -> integer(type, value).intValueExact();
            case ABIType.TYPE_CODE_LONG -> integer(type, value).longValueExact();
            case ABIType.TYPE_CODE_BIG_INTEGER -> integer(type, value);
            case ABIType.TYPE_CODE_ADDRESS -> Abi.address(JsonValues.address(value));
            case ABIType.TYPE_CODE_ARRAY -> array((ArrayType<?, ?, ?>) type, names, value);
            case ABIType.TYPE_CODE_TUPLE -> tuple((TupleType<?>) type, names, value);
            default ->
                throw new InvalidValueException("has the type " + type.getCanonicalType() + ", which is not supported");
        };
    }

    private static BigInteger integer(ABIType<?> type, JsonNode value) {
        UnitType<?> unit = (UnitType<?>) type;
        return JsonValues.integer(LooseValues.integer(value), !unit.isUnsigned(), unit.getBitLength());
    }

    private Object array(ArrayType<?, ?, ?> type, Parameter names, JsonNode value) {
        if (type.isString()) {
            return new String(Text.utf8(JsonValues.string(value)), UTF_8);
        }
        ABIType<?> element = type.getElementType();
        if (element.typeCode() == ABIType.TYPE_CODE_BYTE) {
            return (type.getLength() < 0 ? JsonValues.bytes(value) : JsonValues.bytes(value, type.getLength()))
                    .toArray();
        }
        JsonNode items = JsonValues.array(value, type.getLength());
        Object array = Array.newInstance(type.clazz().getComponentType(), items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, item(element, names, items, i));
        }
        return array;
    }

    private Tuple tuple(TupleType<?> type, Parameter names, JsonNode value) {
        if (value.isObject()) {
            return namedTuple(type, names, value);
        }
        JsonNode items = JsonValues.array(value, type.size());
        return Tuple.from(IntStream.range(0, type.size())
                .mapToObj(i -> item(type.get(i), names.component(i), items, i))
                .toArray());
    }

    /** The order of an object's fields is never relied on. */
    private Tuple namedTuple(TupleType<?> type, Parameter names, JsonNode value) {
        List<Parameter> components =
                IntStream.range(0, type.size()).mapToObj(names::component).toList();
        long named = components.stream()
                .map(Parameter::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        if (named != type.size()) {
            throw new InvalidValueException(
                    "is not an array, and can be an object only if each component of its tuple has a name of its own");
        }
        return Tuple.from(IntStream.range(0, type.size())
                .mapToObj(i -> InvalidValueException.within(
                        components.get(i).name(),
                        () -> read(
                                type.get(i),
                                components.get(i),
                                value.path(components.get(i).name()))))
                .toArray());
    }

    private Object item(ABIType<?> type, Parameter names, JsonNode items, int index) {
        return InvalidValueException.within("[" + index + "]", () -> read(type, names, items.path(index)));
    }
}
