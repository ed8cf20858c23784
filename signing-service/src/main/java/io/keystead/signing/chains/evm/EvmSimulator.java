package io.keystead.signing.chains.evm;

import static io.keystead.signing.chains.evm.SimulationFailures.WOULD_FAIL;
import static io.keystead.signing.chains.evm.SimulationFailures.caught;
import static io.keystead.signing.chains.evm.SimulationFailures.then;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.TokenCall;
import io.keystead.evm.account.DryRun;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;

/**
 * Simulates what an account would send, to find the gas that it needs. One that passes costs one call to the node.
 *
 * @param earlier the calls of the account's unmined transactions, if the simulation is to run after them
 */
record EvmSimulator(EvmAccount account, List<List<Call>> earlier) {
    private static final String NO_REASON = Bytes.EMPTY.toString();

    EvmSimulator(EvmAccount account) {
        this(account, List.of());
    }

    /** As a transaction of the account's own. */
    Uni<Simulation<Long>> ofOwn(EvmPayload payload) {
        if (payload.deployment() != null) {
            return new DeploymentSimulator(account).run(payload.deployment());
        }
        if (payload.batched() || !earlier.isEmpty()) {
            return ofCalls(payload.calls());
        }
        Call call = payload.calls().get(0);
        return TokenCall.of(account.address(), call).map(this::ofTokenCall).orElseGet(() -> ofPlainCall(call));
    }

    /** As the account contract would run them. The wallet need not be delegated yet. */
    Uni<Simulation<Long>> ofCalls(List<Call> calls) {
        return dryRun(new DryRun(earlier, List.of(), 0, calls));
    }

    /** The same, after a fee that gets at most {@code feeGas}. The answer includes the fee's gas. */
    Uni<Simulation<Long>> ofCalls(List<Call> fee, long feeGas, List<Call> calls) {
        // Since Amsterdam, gas above the cap pays for new state outside any call's own limit. No order has that much.
        return dryRun(new DryRun(earlier, fee, feeGas, calls))
                .map(run -> run.unless(gas -> gas > GasLimits.MAX_GAS ? SimulationFailures.FEE_NEEDS_MORE_GAS : null));
    }

    /** Whether the payload still has the ether that it sends once {@code fee} wei has been taken. */
    Uni<Boolean> affords(BigInteger fee, EvmPayload payload) {
        boolean covered = account.lacks(fee.add(payload.value())) == null;
        // An earlier transaction, or an earlier call of a batch, may bring in the ether that is missing now.
        if (covered || payload.deployment() != null || (earlier.isEmpty() && !payload.batched())) {
            return Uni.createFrom().item(covered);
        }
        List<Call> burn = List.of(new Call(Address.ZERO, fee, Bytes.EMPTY));
        return estimate(new DryRun(earlier, burn, GasLimits.MAX_GAS, payload.calls()))
                .map(Simulation::hasPassed);
    }

    Uni<Simulation<Long>> run(CallRequest request) {
        return caught(account.node().estimateGas(request), refusal -> SimulationFailures.of(refusal, WOULD_FAIL));
    }

    /** A proxy reverts with no reason when the contract behind it runs out of gas, which a dry run can tell. */
    private Uni<Simulation<Long>> ofPlainCall(Call call) {
        return run(CallRequest.of(account.address(), call))
                .chain(plain -> hasRevertData(plain, NO_REASON)
                        ? dryRunOr(call, plain)
                                .map(dry ->
                                        hasRevertData(dry, SimulationFailures.RAN_OUT_OF_GAS.toString()) ? dry : plain)
                        : Uni.createFrom().item(plain));
    }

    /**
     * An estimate does not show what a token returns, but a dry run fails on false. A dry run gives the wallet code,
     * which a token may mind, so the plain call has the last word.
     */
    private Uni<Simulation<Long>> ofTokenCall(TokenCall token) {
        Simulation<Long> untried = Simulation.failed(refusalOf(token));
        CallRequest plain = CallRequest.of(account.address(), token.call());
        return account.rules()
                .gasCosts()
                .chain(costs -> costs.estimatesOverrides()
                        ? dryRunOr(token.call(), untried)
                        : Uni.createFrom().item(untried))
                .chain(dry -> dry.hasPassed()
                        ? Uni.createFrom().item(dry)
                        : caught(account.node().call(plain), refusal -> SimulationFailures.of(refusal, WOULD_FAIL))
                                .map(run -> run.unless(output -> TokenCall.isRefusal(output) ? refusalOf(token) : null))
                                .chain(run -> then(run, output -> run(plain))));
    }

    /** For a wallet that sends for itself, and so may be on a node that has no code overrides. */
    private Uni<Simulation<Long>> dryRunOr(Call call, Simulation<Long> ifRefused) {
        return ofCalls(List.of(call)).onFailure(NodeException::isRefusal).recoverWithItem(ifRefused);
    }

    /** After earlier transactions, their gas is taken off, with room for the storage that they left warm or set. */
    private Uni<Simulation<Long>> dryRun(DryRun run) {
        if (earlier.isEmpty()) {
            return estimate(run);
        }
        return estimate(run)
                .chain(whole -> then(
                        whole,
                        total -> estimate(new DryRun(earlier, List.of(), 0, List.of()))
                                .chain(part -> part.chain(theirs -> account.rules()
                                        .gasCosts()
                                        .map(costs -> Math.min(
                                                total,
                                                2 * Math.max(0, total - theirs) + costs.start() + costs.newSlot()))))));
    }

    private Uni<Simulation<Long>> estimate(DryRun run) {
        return caught(
                account.node().estimateGas(run.request(account.address())),
                refusal -> SimulationFailures.ofDryRun(refusal, run.calls().size() > 1));
    }

    private static Failure refusalOf(TokenCall token) {
        return SimulationFailures.reverted(token.refusal(), Reason.SIMULATION_FAILED, WOULD_FAIL);
    }

    private static boolean hasRevertData(Simulation<Long> run, String hex) {
        return run.either(gas -> false, failure -> hex.equals(failure.revert()));
    }
}
