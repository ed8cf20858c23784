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
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;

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

    /** An account that is not deployed yet deploys itself first. */
    Uni<Simulation<Needs>> run(List<StarknetCall> calls) {
        Felt chainId = account.network().chainFelt();
        var invoke = new AccountTransaction.Invoke(
                TransactionHeader.forEstimate(chainId, account.deployed() ? account.minedNonce() : 1),
                account.address(),
                calls);
        Uni<List<AccountTransaction>> transactions = account.deployed()
                ? Uni.createFrom().item(List.of(invoke))
                : account.contract()
                        .map(contract -> List.of(
                                new AccountTransaction.Deploy(TransactionHeader.forEstimate(chainId, 0), contract),
                                invoke));
        return transactions
                .chain(all -> account.node().estimate(all, account.block()))
                .map(used -> Simulation.passed(new Needs(
                        account.deployed() ? Resources.NONE : withMargin(used.get(0)),
                        withMargin(used.get(used.size() - 1)))))
                .onFailure(NodeError.EXECUTION_ERROR::is)
                .recoverWithItem(refusal -> Simulation.failed(explain(((NodeException) refusal).data())));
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
