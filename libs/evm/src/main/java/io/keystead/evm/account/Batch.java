package io.keystead.evm.account;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Single;
import com.esaulpaugh.headlong.abi.Tuple;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Abi;
import io.keystead.evm.node.Log;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Calls that a delegated wallet makes by sending one transaction to itself. All take effect, or none. */
public record Batch(AccountVersion version, List<Call> calls) {
    private static final Function RUN_CALLS = Function.parse("runCalls((address,uint256,bytes)[])");
    private static final Function RUN_BATCH = Function.parse("runBatch((address,uint256,bytes)[])");
    private static final Bytes RAN_TOPIC =
            Bytes.of("BatchRan()".getBytes(US_ASCII)).keccak();

    public Batch {
        calls = List.copyOf(calls);
    }

    /** Empty unless the data is exactly what {@link #data} writes, so no other reader can find other calls in it. */
    public static Optional<Batch> read(Bytes data) {
        return Stream.of(AccountVersion.values())
                .flatMap(version -> decode(version, data).stream())
                .filter(batch -> batch.data().equals(data))
                .findFirst();
    }

    /** The data of the wallet's call to itself. */
    public Bytes data() {
        return Bytes.of(method(version).encodeCall(Single.of(Abi.calls(calls))).array());
    }

    /**
     * Whether the batch leaves a log. A call to a wallet without code succeeds and does nothing, so a batch that leaves
     * none must carry its own authorization, which a chain cannot skip.
     */
    public boolean logsItself() {
        return version != AccountVersion.V1;
    }

    /** For a batch that {@link #logsItself}. */
    public static boolean ran(List<Log> logs, Address wallet) {
        return logs.stream()
                .anyMatch(log -> log.address().equals(wallet) && log.topics().equals(List.of(RAN_TOPIC)));
    }

    private static Optional<Batch> decode(AccountVersion version, Bytes data) {
        try {
            Tuple[] calls = method(version).decodeCall(data.toArray()).get(0);
            return Optional.of(new Batch(version, Abi.callsIn(calls)));
        } catch (RuntimeException malformed) {
            // The decoder has no one exception for data that is cut short, misaligned or another method's.
            return Optional.empty();
        }
    }

    private static Function method(AccountVersion version) {
        return version == AccountVersion.V1 ? RUN_CALLS : RUN_BATCH;
    }
}
