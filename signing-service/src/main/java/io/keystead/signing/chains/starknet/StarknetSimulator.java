package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.family.Simulation;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.node.CairoError;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.SimulatedEvent;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs calls on the node before anything is signed, to find the resources that they use. */
record StarknetSimulator(StarknetAccountState account) {
    /** An estimate is unsigned, so it leaves out the account's check of two signatures. */
    private static final Resources VALIDATION = Resources.of(0, 1_500_000, 0);

    private static final long L2_GAS_PER_L1_GAS = 40_000;
    private static final long L2_GAS_PER_DATA_GAS = 400;

    /** The amounts to allow, margins included. {@code deployment} is nothing for an account that is deployed. */
    record Needs(Resources deployment, Resources calls) {
        Resources total() {
            return deployment.plus(calls);
        }
    }

    Uni<Simulation<Needs>> run(List<StarknetCall> calls) {
        return runAfter(List.of(), calls);
    }

    /**
     * An account that is not deployed yet deploys itself first.
     *
     * @param earlier the calls of each transaction that will be mined first. One that fails is left out
     */
    Uni<Simulation<Needs>> runAfter(List<List<StarknetCall>> earlier, List<StarknetCall> calls) {
        List<List<StarknetCall>> invokes =
                Stream.concat(earlier.stream(), Stream.of(calls)).toList();
        return transactions(invokes, TransactionHeader::forEstimate)
                .chain(all -> account.node().estimate(all, account.block()))
                .map(used -> Simulation.passed(new Needs(
                        account.deployed() ? Resources.NONE : withMargin(used.get(0)),
                        withMargin(used.get(used.size() - 1)))))
                .onFailure(NodeError.EXECUTION_ERROR::is)
                .recoverWithUni(refusal -> {
                    JsonNode data = ((NodeException) refusal).data();
                    int failed = data.path("transaction_index").asInt(-1) - (account.deployed() ? 0 : 1);
                    if (failed < 0 || failed >= earlier.size()) {
                        return Uni.createFrom().item(Simulation.<Needs>failed(explain(data)));
                    }
                    List<List<StarknetCall>> others = new ArrayList<>(earlier);
                    others.remove(failed);
                    return runAfter(others, calls);
                });
    }

    /** The events that the calls emit. Empty if they fail. */
    Uni<Optional<List<SimulatedEvent>>> eventsOf(List<StarknetCall> calls) {
        return transactions(List.of(calls), TransactionHeader::forSimulation)
                .chain(all -> account.node().simulate(all, account.block()));
    }

    private Uni<List<AccountTransaction>> transactions(
            List<List<StarknetCall>> invokes, BiFunction<Felt, Long, TransactionHeader> header) {
        Felt chainId = account.network().chainFelt();
        long firstNonce = account.deployed() ? account.minedNonce() : 1;
        List<AccountTransaction> invoking = IntStream.range(0, invokes.size())
                .<AccountTransaction>mapToObj(i -> new AccountTransaction.Invoke(
                        header.apply(chainId, firstNonce + i), account.address(), invokes.get(i)))
                .toList();
        if (account.deployed()) {
            return Uni.createFrom().item(invoking);
        }
        return account.contract()
                .map(contract -> new AccountTransaction.Deploy(header.apply(chainId, 0L), contract))
                .map(deploy ->
                        Stream.concat(Stream.of(deploy), invoking.stream()).toList());
    }

    /** All three amounts as one figure that no price moves, by which a call that has grown since its quote is noticed. */
    static long weight(Resources amounts) {
        return amounts.costAt(Resources.of(L2_GAS_PER_L1_GAS, 1, L2_GAS_PER_DATA_GAS), BigInteger.ZERO)
                .min(BigInteger.valueOf(Long.MAX_VALUE / 4))
                .longValue();
    }

    static Failure reverted(CairoError error, Reason otherwise, String lead) {
        String words =
                error.cause().isEmpty() || error.cause().equals(error.meaning()) ? "" : " (" + error.cause() + ")";
        return new Failure(
                error.isLackOfFunds() ? Reason.INSUFFICIENT_BALANCE : otherwise,
                lead + ": " + error.meaning() + words + ".",
                error.raw());
    }

    private Failure explain(JsonNode data) {
        boolean inDeployment =
                !account.deployed() && data.path("transaction_index").asInt(-1) == 0;
        return reverted(
                CairoError.of(data),
                Reason.SIMULATION_FAILED,
                inDeployment ? "The account could not be deployed" : "The transaction would fail");
    }

    private static Resources withMargin(Resources used) {
        return used.withMargin().plus(VALIDATION);
    }
}
