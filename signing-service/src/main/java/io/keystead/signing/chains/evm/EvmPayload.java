package io.keystead.signing.chains.evm;

import io.keystead.evm.Call;
import io.keystead.evm.transactions.Deployment;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.Transaction;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one transaction does: a call, a batch of calls, or a deployment.
 *
 * @param calls empty for a deployment
 * @param gasLimit the least gas that it gets, or zero
 */
record EvmPayload(List<Call> calls, @Nullable Deployment deployment, long gasLimit) {

    static EvmPayload calling(List<Call> calls) {
        return new EvmPayload(calls, null, 0);
    }

    static EvmPayload of(Transaction txn) {
        return parse(txn.payload());
    }

    static EvmPayload of(List<io.keystead.signing.model.Call> calls) {
        long gasLimit = calls.stream()
                .mapToLong(io.keystead.signing.model.Call::leastGas)
                .sum();
        if (calls.size() == 1 && calls.get(0).content() instanceof Deployment deployment) {
            return new EvmPayload(List.of(), deployment, gasLimit);
        }
        return new EvmPayload(calls.stream().map(call -> (Call) call.content()).toList(), null, gasLimit);
    }

    static EvmPayload parse(String stored) {
        return stored.startsWith("{\"calls\"")
                ? Json.readTrusted(stored, EvmPayload.class)
                : calling(List.of(Json.readTrusted(stored, Call.class)));
    }

    /**
     * A lone call is stored as every release stores it. Anything else has no {@code to} at its top, so a release that
     * would send only a part of it cannot read it at all.
     */
    String stored() {
        return Json.text(calls.size() == 1 && gasLimit == 0 ? calls.get(0) : this);
    }

    /** In the form that policies and limits read. */
    List<io.keystead.signing.model.Call> read() {
        return io.keystead.signing.model.Call.withLeastGas(
                deployment == null ? EvmCalls.read(calls) : EvmCalls.read(deployment), gasLimit);
    }

    boolean batched() {
        return calls.size() > 1;
    }

    BigInteger value() {
        return parts().stream().map(Call::value).reduce(BigInteger.ZERO, BigInteger::add);
    }

    long dataLength() {
        return parts().stream().mapToLong(call -> call.data().length()).sum();
    }

    private List<Call> parts() {
        return deployment == null ? calls : List.of(deployment.asCall());
    }
}
