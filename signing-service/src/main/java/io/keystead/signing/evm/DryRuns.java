package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.transactions.Failure;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Simulates calls, and says in plain words why one would fail. */
@Singleton
class DryRuns {
    /** EIP-7825's limit on one transaction. */
    static final long MAX_GAS = 1 << 24;

    /** One storage slot that was set at the dry run may be empty by the time of the block. */
    private static final long STORAGE_MARGIN = 25_000;

    private static final Pattern NO_FUNDS = Pattern.compile("(?i)insufficient (funds|balance)|out ?of ?funds");
    private static final Pattern ESTIMATE_FAILURE = Pattern.compile("(?i)gas required|gas limit");

    private final EvmNodes nodes;

    DryRuns(EvmNodes nodes) {
        this.nodes = nodes;
    }

    /** Either the gas that the call used, or why it failed. A node's own trouble is neither, and is thrown. */
    record Result(long gas, @Nullable Failure failure) {
        Result orThrow() {
            if (failure != null) {
                throw failure.toException();
            }
            return this;
        }

        long withMargin(Call call) {
            return Math.max(gas, Math.min(MAX_GAS, gas + gas / 4 + (call.data().isEmpty() ? 0 : STORAGE_MARGIN)));
        }
    }

    Uni<Result> ofOwnCall(Network network, Address wallet, Call call) {
        return run(network, CallRequest.of(wallet, call));
    }

    /** The wallet need not be delegated yet: the account's code stands in for its own. */
    Uni<Result> ofOrder(Network network, Address wallet, List<Call> calls) {
        var batch = new Call(wallet, BigInteger.ZERO, KeysteadAccount.runCallsData(calls));
        return run(network, new CallRequest(wallet, batch, List.of(), Map.of(wallet, KeysteadAccount.runtimeCode())));
    }

    Uni<Result> run(Network network, CallRequest request) {
        return nodes.require(network)
                .estimateGas(request)
                .map(gas -> new Result(
                        gas,
                        gas > MAX_GAS
                                ? Failure.of(
                                        Reason.SIMULATION_FAILED,
                                        "The transaction needs more than " + MAX_GAS + " gas.")
                                : null))
                .onFailure(NodeException.class)
                .recoverWithUni(refusal -> Uni.createFrom().item(() -> new Result(0, explain(refusal))));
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

    static Failure tooPoor(Network network, BigInteger balance, BigInteger needed) {
        return Failure.of(
                Reason.INSUFFICIENT_BALANCE,
                "The wallet holds %s %s, and needs %s."
                        .formatted(
                                Amounts.format(balance, Network.NATIVE_DECIMALS),
                                network.symbol(),
                                Amounts.format(needed, Network.NATIVE_DECIMALS)));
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
