package io.keystead.signing.chains.evm;

import static io.keystead.signing.chains.evm.PrepareEthereumResource.MAX_DATA_BYTES;

import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import io.keystead.evm.abi.ContractCalls;
import io.keystead.evm.transactions.Deployment;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a Prepare request that say what to send. Each refusal names its field. */
final class PayloadInputs {
    private static final int MAX_CALLS = 100;

    /** A call's place in a list, its target, value and length, and the padding of its data. */
    private static final int BYTES_AROUND_A_CALL = 6 * Words.LENGTH;

    /** An order with its fee and signature, an authorization, and the transaction's own fields. */
    private static final int BYTES_AROUND_THE_CALLS = 1280;

    private PayloadInputs() {}

    /** A payment whose {@code to} was forgotten has no data, and is refused. A blank {@code to} is no address. */
    static EvmPayload transaction(@Nullable String to, @Nullable String value, @Nullable String data) {
        if (to != null) {
            return EvmPayload.calling(List.of(Call.parse(to, value, data)));
        }
        Bytes initCode = data == null ? Bytes.EMPTY : Inputs.parse("data", () -> Bytes.parse(data));
        if (initCode.isEmpty()) {
            throw ApiException.invalid("to", "is required, unless data holds the code of a contract to deploy");
        }
        return new EvmPayload(List.of(), new Deployment(value(value), initCode), 0);
    }

    static EvmPayload calls(List<PrepareEthereumResource.CallInput> calls) {
        return listed(calls, call -> Call.parse(call.to(), call.value(), call.data()));
    }

    /** Encoding a method can take long, so a batch that has one is read away from the event loop. */
    static EvmPayload batch(List<PrepareEthereumResource.CallOrMethod> calls) {
        return listed(calls, PayloadInputs::call);
    }

    private static <T> EvmPayload listed(List<T> calls, Function<T, Call> reader) {
        if (calls.isEmpty()) {
            throw ApiException.invalid("calls", "must hold at least one call");
        }
        if (calls.size() > MAX_CALLS) {
            throw ApiException.invalid(Reason.BATCH_LIMIT_EXCEEDED, "calls", "holds more than " + MAX_CALLS + " calls");
        }
        return EvmPayload.calling(IntStream.range(0, calls.size())
                .mapToObj(i -> Inputs.parse("calls[" + i + "]", () -> reader.apply(present(calls.get(i)))))
                .toList());
    }

    static BigInteger value(@Nullable String written) {
        return written == null ? BigInteger.ZERO : Inputs.parse("value", () -> Amounts.parse(written));
    }

    static @Nullable Long gasLimit(@Nullable String written) {
        if (written == null) {
            return null;
        }
        BigInteger gas = Inputs.parse("gasLimit", () -> Amounts.parse(written));
        if (gas.signum() == 0 || gas.compareTo(BigInteger.valueOf(GasLimits.MAX_GAS)) > 0) {
            throw ApiException.invalid("gasLimit", "must be from 1 to " + GasLimits.MAX_GAS);
        }
        return gas.longValueExact();
    }

    /** The limit is the same in both modes, so it leaves room for an order. */
    static void requireSize(String field, EvmPayload payload, Network network) {
        long size =
                payload.dataLength() + (payload.batched() ? payload.calls().size() * (long) BYTES_AROUND_A_CALL : 0);
        long limit = Math.min(MAX_DATA_BYTES, network.maxTransactionBytes() - BYTES_AROUND_THE_CALLS);
        if (size > limit) {
            throw ApiException.invalid(
                    field, "makes more than " + limit + " bytes of call data, which is the limit on " + network);
        }
    }

    private static <T> T present(@Nullable T input) {
        if (input == null) {
            throw new InvalidValueException("must be an object");
        }
        return input;
    }

    private static Call call(PrepareEthereumResource.CallOrMethod input) {
        Call call = Call.parse(input.to(), input.value(), input.data());
        if (input.method() == null) {
            if (input.args() != null) {
                throw new InvalidValueException("needs a method").under("args");
            }
            return call;
        }
        if (input.data() != null) {
            throw new InvalidValueException("cannot be given beside a method").under("data");
        }
        return new Call(
                call.to(),
                call.value(),
                ContractCalls.encode(input.method(), Objects.requireNonNullElse(input.args(), List.of())));
    }
}
