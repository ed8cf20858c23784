package io.keystead.evm.abi;

import com.esaulpaugh.headlong.abi.ABIType;
import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Call data from a function signature and JSON arguments. */
public final class ContractCalls {
    /** Nodes do not accept a larger transaction. */
    public static final int MAX_DATA_BYTES = 128 * 1024;

    /** Integers are JSON numbers, or strings in decimal or hex. Bytes are 0x hex. Arrays are JSON arrays. So is a tuple, which may also be an object if the method or the type names its components. */
    public record Argument(String type, JsonNode value) {}

    private ContractCalls() {}

    /** Throws an {@link InvalidValueException} whose path starts with {@code method} or {@code args}. */
    public static Bytes encode(String method, List<Argument> args) {
        Function function = InvalidValueException.within("method", () -> Signatures.function(present(method)));
        TupleType<?> inputs = function.getInputs();
        if (args.size() != inputs.size()) {
            throw new InvalidValueException(
                            "has %d items, but the method takes %d".formatted(args.size(), inputs.size()))
                    .under("args");
        }
        Parameter parameters = Parameter.parse(method);
        ArgumentReader reader = new ArgumentReader();
        Tuple values = Tuple.from(IntStream.range(0, args.size())
                .mapToObj(i -> InvalidValueException.within(
                        "args[" + i + "]",
                        () -> read(reader, inputs.get(i), parameters.component(i), present(args.get(i)))))
                .toArray());
        if (function.measureCallLength(values) > MAX_DATA_BYTES) {
            throw new InvalidValueException("encode to more than " + MAX_DATA_BYTES + " bytes").under("args");
        }
        return Bytes.of(function.encodeCall(values).array());
    }

    /** Like {@link #encode}, for arguments that have the types in the method's signature. */
    public static Bytes encodeValues(String method, List<JsonNode> values) {
        TupleType<?> inputs = InvalidValueException.within("method", () -> Signatures.function(method))
                .getInputs();
        return encode(
                method,
                IntStream.range(0, values.size())
                        .mapToObj(i ->
                                new Argument(i < inputs.size() ? inputs.get(i).getCanonicalType() : "", values.get(i)))
                        .toList());
    }

    private static Object read(ArgumentReader reader, ABIType<?> type, Parameter declared, Argument argument) {
        try {
            Signatures.requireSame(present(argument.type()), type);
        } catch (InvalidValueException e) {
            throw e.under("type");
        }
        Parameter names = declared.namesAnyComponent() ? declared : Parameter.parse(argument.type());
        return InvalidValueException.within("value", () -> reader.read(type, names, present(argument.value())));
    }

    /** A JSON parser leaves null where a request leaves a field out. */
    private static <T> T present(@Nullable T value) {
        if (value == null) {
            throw new InvalidValueException("is missing");
        }
        return value;
    }
}
