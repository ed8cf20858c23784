package io.keystead.signing.chains.evm;

import io.keystead.evm.Bytes;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.abi.Signatures;
import io.keystead.evm.account.DryRun;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Says in plain words why a node's simulation failed. */
final class SimulationFailures {
    static final String WOULD_FAIL = "The transaction would fail";
    static final Bytes RAN_OUT_OF_GAS =
            Bytes.of(Signatures.function("RanOutOfGas()").selector());

    static final Failure FEE_NEEDS_MORE_GAS = Failure.of(
            Reason.PAYMASTER_ERROR,
            "The fee token's transfer needs more gas than this network's account contract gives it."
                    + " Pay the fee in another token.");

    private static final Pattern NO_FUNDS = Pattern.compile("(?i)insufficient (funds|balance)|out ?of ?funds");
    private static final Pattern ESTIMATE_FAILURE = Pattern.compile("(?i)gas required|gas limit");

    private SimulationFailures() {}

    static Failure reverted(Bytes data, Reason otherwise, String lead) {
        Revert revert = Revert.decode(data);
        Reason reason = switch (revert.kind()) {
            case INSUFFICIENT_BALANCE -> Reason.INSUFFICIENT_BALANCE;
            case SLIPPAGE -> Reason.SLIPPAGE_EXCEEDED;
            case OTHER -> otherwise;
        };
        return new Failure(reason, lead + ": " + revert.explanation() + ".", revert.raw());
    }

    /** Names the fee, or the call of a batch, at which a {@link DryRun} stopped. */
    static Failure ofDryRun(NodeException refusal, boolean batched) {
        return refusal.revertData()
                .flatMap(DryRun.Stop::read)
                .map(stop -> {
                    if (stop.index() == DryRun.Stop.FEE) {
                        return stop.reason().equals(RAN_OUT_OF_GAS)
                                ? FEE_NEEDS_MORE_GAS
                                : reverted(stop.reason(), Reason.INSUFFICIENT_BALANCE, "The wallet cannot pay the fee");
                    }
                    String place = batched ? " at calls[" + stop.index() + "]" : "";
                    return reverted(stop.reason(), Reason.SIMULATION_FAILED, WOULD_FAIL + place);
                })
                .orElseGet(() -> of(refusal, WOULD_FAIL));
    }

    /** Throws the refusal again if it is the node's failure, and not the transaction's. */
    static Failure of(NodeException refusal, String lead) {
        if (refusal.revertData().isPresent()) {
            return reverted(refusal.revertData().get(), Reason.SIMULATION_FAILED, lead);
        }
        if (NodeException.isRefusal(refusal)) {
            if (NO_FUNDS.matcher(refusal.getMessage()).find()) {
                return Failure.of(Reason.INSUFFICIENT_BALANCE, "The wallet's balance does not cover the amount.");
            }
            if (refusal.isContractsFault()
                    || ESTIMATE_FAILURE.matcher(refusal.getMessage()).find()) {
                return new Failure(
                        Reason.SIMULATION_FAILED,
                        lead + ": it runs out of gas or stops on an error.",
                        refusal.getMessage());
            }
        }
        throw refusal;
    }

    /** Makes an outcome of a node's refusal. */
    static <T> Uni<Simulation<T>> caught(Uni<T> answer, Function<NodeException, Failure> explanation) {
        return answer.map(Simulation::passed)
                .onFailure(NodeException.class)
                // Thrown from the handler itself, a failure would reach the caller inside a CompositeException.
                .recoverWithUni(
                        refusal -> Uni.createFrom().item(() -> Simulation.<T>failed(explanation.apply(refusal))));
    }

    /** Runs the next simulation if the first has passed. */
    static <T, R> Uni<Simulation<R>> then(Simulation<T> first, Function<T, Uni<Simulation<R>>> next) {
        return first.either(next, failure -> Uni.createFrom().item(Simulation.<R>failed(failure)));
    }
}
