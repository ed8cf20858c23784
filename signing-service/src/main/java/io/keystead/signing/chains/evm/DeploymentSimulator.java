package io.keystead.signing.chains.evm;

import static io.keystead.signing.chains.evm.SimulationFailures.caught;
import static io.keystead.signing.chains.evm.SimulationFailures.then;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.transactions.Deployment;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.util.Map;

/** Simulates a deployment. Its messages mention {@code to}, since the caller may only have forgotten it. */
record DeploymentSimulator(EvmAccount account) {
    private static final String LEAD = "The transaction has no `to`, so it deploys a contract, and that would fail";

    private static final Failure BURNS_ETHER = Failure.of(
            Reason.SIMULATION_FAILED,
            "The transaction has no `to`, so it deploys a contract. That contract would have no code, and the value"
                    + " would be lost.");

    Uni<Simulation<Long>> run(Deployment deployment) {
        Uni<Simulation<Long>> gas = ask("eth_estimateGas", deployment).map(run -> run.map(Quantity::parseLong));
        if (deployment.value().signum() == 0) {
            return gas;
        }
        return ask("eth_call", deployment)
                .map(run -> run.unless(code -> Quantity.bytes(code).isEmpty() ? BURNS_ETHER : null))
                .chain(run -> then(run, code -> gas));
    }

    private Uni<Simulation<JsonNode>> ask(String method, Deployment deployment) {
        Map<String, String> transaction = Map.of(
                "from", account.address().lowerHex(),
                "value", Quantity.hex(deployment.value()),
                "data", deployment.initCode().toString());
        return caught(
                Uni.createFrom().deferred(() -> account.node().rpc().call(method, transaction, "latest")),
                DeploymentSimulator::explain);
    }

    /** Nodes word a breach of the limits on code (EIP-170, EIP-3541 and EIP-3860) in several ways. */
    private static Failure explain(NodeException refusal) {
        String message = refusal.getMessage();
        boolean aboutCode = NodeException.isRefusal(refusal)
                && refusal.revertData().isEmpty()
                && message.matches("(?is).*(code ?size|invalid code|code storage|CreateContract).*");
        return aboutCode
                ? new Failure(Reason.SIMULATION_FAILED, LEAD + ": its code is too large, or is not valid.", message)
                : SimulationFailures.of(refusal, LEAD);
    }
}
