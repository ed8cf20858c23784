package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.account.AccountVersion;
import io.keystead.evm.account.GasCosts;
import io.keystead.evm.account.RelayCosts;
import io.keystead.evm.node.EvmNode;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.doctor.NodeCheck;
import io.keystead.signing.sending.relayers.RelayerFundsCheck;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/** Checks what sending needs of an EVM node, with the same probes as {@link ChainRules}. They only simulate. */
@Singleton
class EvmSendingCheck implements NodeCheck {
    private static final int GWEI_DECIMALS = 9;

    private final RelayerFundsCheck funds;

    EvmSendingCheck(RelayerFundsCheck funds) {
        this.funds = funds;
    }

    @Override
    public void run(Node node, Findings findings) {
        if (!(node.network() instanceof Network network)) {
            return;
        }
        var evm = new EvmNode(node.rpc());
        findings.run(
                node.subject(),
                "Sending needs eth_estimateGas, so use another node",
                () -> GasCosts.measure(evm).await().indefinitely());
        if (node.first()) {
            findings.run(node.setting("fees"), "Check the node", () -> checkFees(node, network, evm, findings));
        }
        SendingSettings.Relayer relayer = network.relayer();
        if (relayer != null) {
            findings.run(node.subject(), "Check the node", () -> checkDelegation(node, network, evm, findings));
            if (node.first()) {
                String subject = node.setting("relayer.delegate");
                findings.run(subject, "Check the node", () -> checkCode(subject, relayer.delegate(), evm, findings));
            }
        }
        funds.run(node, address -> evm.balance(Address.parse(address)), findings);
    }

    private static void checkFees(Node node, Network network, EvmNode evm, Findings findings) {
        BigInteger baseFee = evm.latestBlock().await().indefinitely().baseFee();
        if (baseFee == null) {
            if (network.fees().pricing() == SendingSettings.Pricing.EIP1559) {
                findings.fail(node.setting("fees.pricing"), "The chain's blocks have no base fee", "Set it to legacy");
            }
            return;
        }
        BigDecimal gwei = new BigDecimal(baseFee, GWEI_DECIMALS).stripTrailingZeros();
        String subject = node.setting("fees.maxFeeGwei");
        if (gwei.compareTo(network.fees().maxFeeGwei()) > 0) {
            findings.warn(
                    subject,
                    "It is below the base fee of " + gwei.toPlainString() + " gwei, so nothing is mined now",
                    "Raise it, unless the fee is unusually high");
        } else {
            findings.ok(subject, "It covers the base fee of " + gwei.toPlainString() + " gwei");
        }
    }

    private static void checkDelegation(Node node, Network network, EvmNode evm, Findings findings) {
        if (RelayCosts.canDelegate(evm, network.chainId()).await().indefinitely()) {
            findings.ok(node.subject(), "It runs EIP-7702 delegations");
        } else {
            findings.fail(
                    node.subject(),
                    "It does not run EIP-7702 delegations in a simulation, so nothing is relayed",
                    "Use a node that does, or remove the network's relayer if the chain lacks EIP-7702");
        }
    }

    private static void checkCode(String subject, Address delegate, EvmNode evm, Findings findings) {
        Bytes code = evm.code(delegate).await().indefinitely();
        Optional<AccountVersion> version = AccountVersion.of(code);
        if (version.isPresent()) {
            findings.ok(subject, "%s holds the account contract, version %s".formatted(delegate, version.get()));
        } else {
            findings.fail(
                    subject,
                    delegate + (code.length() == 0 ? " has no code" : " holds other code than the account contract"),
                    "Deploy it as docs/reference/account-contract.md says, and set its address here");
        }
    }
}
