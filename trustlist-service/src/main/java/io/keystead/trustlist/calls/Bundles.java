package io.keystead.trustlist.calls;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calldata.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Unwraps the methods that carry other calls: multicalls, Multicall3, Safe, and ERC-4337, 7579 and 7821 accounts. */
public final class Bundles {
    public static final Method SAFE_TRANSACTION =
            Method.of("execTransaction(address,uint256,bytes,uint8,uint256,uint256,uint256,address,address,bytes)");
    private static final Method BATCH = Method.of("batch((address,uint256,bytes)[])");

    /** A Safe multiSend item starts with an operation, an address, a value and the length of its data. */
    private static final int PACKED_HEAD = 1 + Address.LENGTH + 2 * Words.LENGTH;

    private record Reader(Method method, BiFunction<Call, Value, Bundle> unwrap) {}

    private static final Map<Long, Reader> READERS = new HashMap<>();

    static {
        add("multicall(bytes[])", (outer, args) -> multicall(outer, args.get(0)));
        add("multicall(uint256,bytes[])", (outer, args) -> multicall(outer, args.get(1)));
        add("multicall(bytes32,bytes[])", (outer, args) -> multicall(outer, args.get(1)));
        add("batch(bytes[],bool)", (outer, args) -> multicall(outer, args.get(0)));

        add("aggregate((address,bytes)[])", (outer, args) -> aggregate(outer, args.get(0)));
        add("blockAndAggregate((address,bytes)[])", (outer, args) -> aggregate(outer, args.get(0)));
        add("tryAggregate(bool,(address,bytes)[])", (outer, args) -> aggregate(outer, args.get(1)));
        add("tryBlockAndAggregate(bool,(address,bytes)[])", (outer, args) -> aggregate(outer, args.get(1)));
        add("aggregate3((address,bool,bytes)[])", (outer, args) -> aggregate(outer, args.get(0)));
        add("aggregate3Value((address,bool,uint256,bytes)[])", (outer, args) -> aggregateValue(outer, args.get(0)));

        add("execute(address,uint256,bytes)", (outer, args) -> forwarded(List.of(withValue(args))));
        add("executeBatch((address,uint256,bytes)[])", (outer, args) -> forwarded(args.get(0), Bundles::withValue));
        add("executeBatch(address[],bytes[])", (outer, args) -> columns(args.get(0), List.of(), args.get(1)));
        add(
                "executeBatch(address[],uint256[],bytes[])",
                (outer, args) -> columns(args.get(0), args.get(1).items(), args.get(2)));
        add(
                "execute(bytes32,bytes)",
                (outer, args) -> byMode(args.get(0).bytes(), args.get(1).bytes()));

        add("multiSend(bytes)", (outer, args) -> multiSend(args.get(0).bytes()));
        add(SAFE_TRANSACTION.signature(), (outer, args) -> safeTransaction(args));
        add("execTransactionFromModule(address,uint256,bytes,uint8)", (outer, args) -> safeCall(args));
        add("execTransactionFromModuleReturnData(address,uint256,bytes,uint8)", (outer, args) -> safeCall(args));
    }

    private Bundles() {}

    /** Null for any other method. Throws {@link MalformedCalldataException}. */
    public static @Nullable Bundle read(Call call, Calldata data) {
        Reader reader = READERS.get(data.selector());
        return reader == null
                ? null
                : reader.unwrap().apply(call, reader.method().arguments(data));
    }

    /** Each inner call sees the outer call's whole value. */
    private static Bundle multicall(Call outer, Value inputs) {
        return new Bundle(
                Bundle.Kind.MULTICALL,
                inputs.items().stream()
                        .map(input -> new Call(outer.to(), outer.value(), input.bytes()))
                        .toList());
    }

    private static Bundle columns(Value targets, List<Value> values, Value inputs) {
        int count = targets.items().size();
        if (inputs.items().size() != count || (!values.isEmpty() && values.size() != count)) {
            throw new MalformedCalldataException("has lists of different lengths");
        }
        return forwarded(IntStream.range(0, count)
                .mapToObj(i -> new Call(
                        targets.get(i).address(),
                        values.isEmpty() ? BigInteger.ZERO : values.get(i).number(),
                        inputs.get(i).bytes()))
                .toList());
    }

    /** ERC-7579: the mode's first byte is the kind of call, and any byte past the second changes the encoding. */
    private static Bundle byMode(Bytes mode, Bytes execution) {
        int callType = Byte.toUnsignedInt(mode.toArray()[0]);
        if (callType == 0xff) {
            return Bundle.DELEGATECALL;
        }
        if (callType > 1 || mode.slice(2, Words.LENGTH).toUnsigned().signum() != 0) {
            return Bundle.UNREADABLE;
        }
        if (callType == 1) {
            return forwarded(BATCH.decode(execution).get(0), Bundles::withValue);
        }
        return forwarded(List.of(packed(execution, 0, Address.LENGTH + Words.LENGTH, execution.length())));
    }

    private static Bundle multiSend(Bytes items) {
        List<Call> calls = new ArrayList<>();
        int at = 0;
        while (at < items.length()) {
            int data = at + PACKED_HEAD;
            BigInteger length = cut(items, data - Words.LENGTH, data).toUnsigned();
            if (length.compareTo(BigInteger.valueOf(items.length())) > 0) {
                throw new MalformedCalldataException("points past its own end");
            }
            if (items.slice(at, at + 1).toUnsigned().signum() != 0) {
                return Bundle.DELEGATECALL;
            }
            calls.add(packed(items, at + 1, data, data + length.intValue()));
            at = data + length.intValue();
        }
        return forwarded(calls);
    }

    /** With a gas price, the Safe also pays a refund of the caller's choosing. */
    private static Bundle safeTransaction(Value args) {
        return args.get(3).isZero() && !args.get(6).isZero() ? Bundle.UNREADABLE : safeCall(args);
    }

    private static Bundle safeCall(Value args) {
        return args.get(3).isZero()
                ? forwarded(List.of(new Call(
                        args.get(0).address(), args.get(1).number(), args.get(2).bytes())))
                : Bundle.DELEGATECALL;
    }

    /** Multicall3 passes no value on in these methods, so it keeps any that is sent. */
    private static Bundle aggregate(Call outer, Value tuples) {
        List<Call> calls = forwarded(tuples, Bundles::withoutValue).calls();
        return new Bundle(outer.value().signum() == 0 ? Bundle.Kind.FORWARDED : Bundle.Kind.STRANDS_VALUE, calls);
    }

    /** Multicall3 keeps the value of a call that may fail, and whatever a paid call buys in its name. */
    private static Bundle aggregateValue(Call outer, Value tuples) {
        BigInteger paidOut = tuples.items().stream()
                .filter(tuple -> tuple.get(1).isZero() && tuple.get(3).bytes().isEmpty())
                .map(tuple -> tuple.get(2).number())
                .reduce(BigInteger.ZERO, BigInteger::add);
        List<Call> calls = forwarded(tuples, Bundles::withValue).calls();
        return new Bundle(
                paidOut.compareTo(outer.value()) >= 0 ? Bundle.Kind.PASSES_VALUE : Bundle.Kind.STRANDS_VALUE, calls);
    }

    /** An address and a value at {@code head}, with the data between {@code start} and {@code end}. */
    private static Call packed(Bytes bytes, int head, int start, int end) {
        int value = head + Address.LENGTH;
        return new Call(
                Address.of(cut(bytes, head, value).toArray()),
                cut(bytes, value, value + Words.LENGTH).toUnsigned(),
                cut(bytes, start, end));
    }

    private static Bytes cut(Bytes bytes, int start, int end) {
        if (end > bytes.length()) {
            throw new MalformedCalldataException("is cut short");
        }
        return bytes.slice(start, end);
    }

    /** From a tuple that starts with the target and ends with the data. */
    private static Call withoutValue(Value tuple) {
        return new Call(
                tuple.get(0).address(),
                BigInteger.ZERO,
                tuple.get(tuple.items().size() - 1).bytes());
    }

    /** From a tuple that starts with the target and ends with the value and the data. */
    private static Call withValue(Value tuple) {
        int last = tuple.items().size() - 1;
        return new Call(
                tuple.get(0).address(),
                tuple.get(last - 1).number(),
                tuple.get(last).bytes());
    }

    private static Bundle forwarded(Value tuples, Function<Value, Call> reader) {
        return forwarded(tuples.items().stream().map(reader).toList());
    }

    private static Bundle forwarded(List<Call> calls) {
        return new Bundle(Bundle.Kind.FORWARDED, calls);
    }

    private static void add(String signature, BiFunction<Call, Value, Bundle> unwrap) {
        Method method = Method.of(signature);
        READERS.put(method.selector(), new Reader(method, unwrap));
    }
}
