package io.keystead.signing.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.keys.StarknetAccount;
import io.keystead.signing.transactions.Failure;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.node.CairoError;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs calls on the node before anything is signed. */
@Singleton
class DryRuns {
    /** An estimate is unsigned, so it leaves out the account's check of two signatures. */
    private static final Resources VALIDATION = Resources.of(0, 1_500_000, 0);

    private static final long L2_GAS_PER_L1_GAS = 40_000;
    private static final long L2_GAS_PER_DATA_GAS = 400;

    private final StarknetNodes nodes;
    private final Pool database;

    DryRuns(StarknetNodes nodes, Pool database) {
        this.nodes = nodes;
        this.database = database;
    }

    /** The amounts to allow, margins included. {@code deployment} is nothing for an account that is deployed. */
    record Result(
            Resources deployment, Resources calls, @Nullable Failure failure) {
        Result orThrow() {
            if (failure != null) {
                throw failure.toException();
            }
            return this;
        }

        Resources total() {
            return deployment.plus(calls);
        }
    }

    /** An account that is not deployed yet deploys itself first. */
    Uni<Result> run(StarknetNetwork network, AccountState state, List<StarknetCall> calls) {
        var invoke = new AccountTransaction.Invoke(
                TransactionHeader.forEstimate(network.chainFelt(), state.deployed() ? state.minedNonce() : 1),
                state.address(),
                calls);
        Uni<List<AccountTransaction>> transactions = state.deployed()
                ? Uni.createFrom().item(List.of(invoke))
                : StarknetAccount.of(database, state.key())
                        .map(account -> List.of(
                                new AccountTransaction.Deploy(
                                        TransactionHeader.forEstimate(network.chainFelt(), 0), account),
                                invoke));
        return transactions
                .chain(all -> nodes.require(network).estimate(all, state.block()))
                .map(used -> new Result(
                        state.deployed() ? Resources.NONE : allowance(used.get(0)),
                        allowance(used.get(used.size() - 1)),
                        null))
                .onFailure(NodeError.EXECUTION_ERROR::is)
                .recoverWithItem(refusal ->
                        new Result(Resources.NONE, Resources.NONE, explain(((NodeException) refusal).data(), state)));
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

    private static Failure explain(JsonNode data, AccountState state) {
        boolean inDeployment =
                !state.deployed() && data.path("transaction_index").asInt(-1) == 0;
        return reverted(
                CairoError.of(data),
                Reason.SIMULATION_FAILED,
                inDeployment ? "The account could not be deployed" : "The transaction would fail");
    }

    private static Resources allowance(Resources used) {
        return used.withMargin().plus(VALIDATION);
    }
}
