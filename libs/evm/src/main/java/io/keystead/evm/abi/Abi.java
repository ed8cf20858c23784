package io.keystead.evm.abi;

import com.esaulpaugh.headlong.abi.Tuple;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import java.util.List;
import java.util.stream.Stream;

/** Converts this library's values to the types of headlong, the ABI encoder. */
public final class Abi {
    private Abi() {}

    public static com.esaulpaugh.headlong.abi.Address address(Address address) {
        return com.esaulpaugh.headlong.abi.Address.wrap(address.toString());
    }

    /** A value of the type {@code (address,uint256,bytes)[]}. */
    public static Tuple[] calls(List<Call> calls) {
        return calls.stream()
                .map(call ->
                        Tuple.of(address(call.to()), call.value(), call.data().toArray()))
                .toArray(Tuple[]::new);
    }

    /** The calls in a decoded value of that type. */
    public static List<Call> callsIn(Tuple[] calls) {
        return Stream.of(calls)
                .map(call -> new Call(Address.parseAnyCase(call.get(0).toString()), call.get(1), Bytes.of(call.get(2))))
                .toList();
    }
}
