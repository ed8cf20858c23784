package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Simulates calls to find the gas that they use, and says in plain words why one would fail. */
record EvmSimulator(EvmAccount account) {
    /** EIP-7825's limit on one transaction. */
    static final long MAX_GAS = 1 << 24;

    /** A storage slot that was set during the simulation may be empty by the time of the block. */
    private static final long STORAGE_MARGIN = 25_000;

    private static final Pattern NO_FUNDS = Pattern.compile("(?i)insufficient (funds|balance)|out ?of ?funds");
    private static final Pattern ESTIMATE_FAILURE = Pattern.compile("(?i)gas required|gas limit");

    static long withMargin(long gas, Call call) {
        return Math.max(gas, Math.min(MAX_GAS, gas + gas / 4 + (call.data().isEmpty() ? 0 : STORAGE_MARGIN)));
    }

    Uni<Simulation<Long>> ofOwnCall(Call call) {
        return run(CallRequest.of(account.address(), call));
    }

    /** The wallet need not be delegated yet: the account contract's code stands in for its own. */
    Uni<Simulation<Long>> ofOrder(List<Call> calls) {
        Address wallet = account.address();
        var batch = new Call(wallet, BigInteger.ZERO, KeysteadAccount.runCallsData(calls));
        return run(new CallRequest(wallet, batch, List.of(), Map.of(wallet, KeysteadAccount.runtimeCode())));
    }

    Uni<Simulation<Long>> run(CallRequest request) {
        return account.node()
                .estimateGas(request)
                .map(gas -> gas > MAX_GAS
                        ? Simulation.<Long>failed(Failure.of(
                                Reason.SIMULATION_FAILED, "The transaction needs more than " + MAX_GAS + " gas."))
                        : Simulation.passed(gas))
                .onFailure(NodeException.class)
                .recoverWithUni(refusal -> Uni.createFrom().item(() -> Simulation.<Long>failed(explain(refusal))));
    }

    static Failure reverted(Bytes data, Reason otherwise, String lead) {
        Revert revert = Revert.decode(data);
        Reason reason = switch (revert.kind()) {
            case INSUFFICIENT_BALANCE -> Reason.INSUFFICIENT_BALANCE;
            case SLIPPAGE -> Reason.SLIPPAGE_EXCEEDED;
            case OTHER -> otherwise;
        };
        return new Failure(reason, lead + ": " + revert.explanation() + ".", revert.raw());
    }

    private static Failure explain(NodeException refusal) {
        if (refusal.revertData().isPresent()) {
            return reverted(refusal.revertData().get(), Reason.SIMULATION_FAILED, "The transaction would fail");
        }
        if (refusal.kind() == NodeException.Kind.REFUSED) {
            if (NO_FUNDS.matcher(refusal.getMessage()).find()) {
                return Failure.of(Reason.INSUFFICIENT_BALANCE, "The wallet's balance does not cover the amount.");
            }
            if (refusal.isContractsFault()
                    || ESTIMATE_FAILURE.matcher(refusal.getMessage()).find()) {
                return new Failure(
                        Reason.SIMULATION_FAILED,
                        "The transaction would fail: it runs out of gas or stops on an error.",
                        refusal.getMessage());
            }
        }
        throw refusal;
    }
}
