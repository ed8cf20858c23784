package io.keystead.signing.server.rpc;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** A failed simulation is refused in words, but clients decode a revert's bytes by their own ABI. */
@Singleton
class Reverts {
    private final EvmNodes nodes;

    Reverts(EvmNodes nodes) {
        this.nodes = nodes;
    }

    static boolean failedSimulation(Throwable failure) {
        return failure instanceof ApiException refusal
                && (refusal.reason() == Reason.SIMULATION_FAILED
                        || refusal.body().details().containsKey("revert"));
    }

    /** Where {@code work} fails in a simulation, this fails with the node's own revert, if the node gives one. */
    <T> Uni<T> explain(Uni<T> work, Exchange exchange, EvmTransactionFields fields, KeyIdentity wallet) {
        return work.onFailure(Reverts::failedSimulation)
                .recoverWithUni(refusal -> nodes.require(exchange.network())
                        .rpc()
                        .call("eth_call", fields.toCall(wallet.address()), "latest")
                        .onItemOrFailure()
                        .transformToUni((output, failure) ->
                                Uni.createFrom().<T>failure(isRevert(failure) ? failure : refusal)));
    }

    private static boolean isRevert(@Nullable Throwable failure) {
        return failure instanceof NodeException node && node.revertData().isPresent();
    }
}
