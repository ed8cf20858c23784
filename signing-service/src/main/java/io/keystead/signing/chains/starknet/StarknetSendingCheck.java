package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.doctor.NodeCheck;
import io.keystead.signing.sending.relayers.RelayerFundsCheck;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetNode;
import jakarta.inject.Singleton;
import java.math.BigInteger;

/** Checks what sending needs of a Starknet node. */
@Singleton
class StarknetSendingCheck implements NodeCheck {
    private final RelayerFundsCheck funds;

    StarknetSendingCheck(RelayerFundsCheck funds) {
        this.funds = funds;
    }

    @Override
    public void run(Node node, Findings findings) {
        if (!(node.network() instanceof StarknetNetwork network)) {
            return;
        }
        var starknet = new StarknetNode(node.rpc());
        findings.run(node.subject(), "Check the node", () -> checkVersion(node, findings));
        if (node.first()) {
            findings.run("starknetAccountClass", "Check the node", () -> checkClass(node, findings));
            StarknetNetwork.Relayer relayer = network.relayer();
            if (relayer != null) {
                String subject = node.setting("relayer.deployer");
                findings.run(
                        subject,
                        "Check the node",
                        () -> checkDeployer(subject, relayer.deployer(), starknet, findings));
            }
        }
        funds.run(
                node,
                address -> starknet.balance(network.feeToken(), Felt.parse(address), BlockId.LATEST)
                        .map(balance -> balance.orElse(BigInteger.ZERO)),
                findings);
    }

    private static void checkVersion(Node node, Findings findings) {
        String version =
                node.rpc().call("starknet_specVersion").await().indefinitely().asText();
        if (version.matches("0\\.(9|10)\\b[\\w.-]{0,20}")) {
            findings.ok(node.subject(), "It speaks JSON-RPC " + version);
        } else {
            findings.fail(
                    node.subject(),
                    "It speaks neither JSON-RPC 0.9 nor 0.10",
                    "Use the provider's URL for one of those versions");
        }
    }

    private static void checkClass(Node node, Findings findings) {
        boolean declared = node.rpc()
                .callRaw("starknet_getClass", BlockId.LATEST, node.settings().starknetAccountClass())
                .replaceWith(true)
                .onFailure(NodeError.CLASS_NOT_FOUND::is)
                .recoverWithItem(false)
                .await()
                .indefinitely();
        if (declared) {
            findings.ok(
                    "starknetAccountClass",
                    "It is declared on " + node.network().name());
        } else {
            findings.fail(
                    "starknetAccountClass",
                    "It is not declared on " + node.network().name() + ", so no wallet can be deployed there",
                    "Declare that class, as docs/guides/starknet.md says");
        }
    }

    private static void checkDeployer(String subject, Felt deployer, StarknetNode starknet, Findings findings) {
        if (starknet.classOf(deployer, BlockId.LATEST).await().indefinitely().isPresent()) {
            findings.ok(subject, "A contract is deployed at " + deployer);
        } else {
            findings.fail(subject, "No contract is deployed at " + deployer, "Set it to the Universal Deployer");
        }
    }
}
