package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.transactions.Deployment;
import io.keystead.evm.transactions.SignedTransaction;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.queue.Price;
import io.keystead.signing.sending.QueuedNonces;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.keystead.signing.signatures.EvmTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** Checks a transaction that a client describes, and signs it for a client that broadcasts by itself. */
@Singleton
class ClientTransactions implements EvmTransactions {
    private final EvmNodes nodes;
    private final GasPrices gasPrices;
    private final QueuedNonces queued;
    private final SigningGate gate;

    ClientTransactions(EvmNodes nodes, GasPrices gasPrices, QueuedNonces queued, SigningGate gate) {
        this.nodes = nodes;
        this.gasPrices = gasPrices;
        this.queued = queued;
        this.gate = gate;
    }

    @Override
    public List<io.keystead.signing.model.Call> calls(
            KeyIdentity wallet, Network network, EvmTransactionFields fields) {
        if (fields.gas() != null && fields.gas() > GasLimits.MAX_GAS) {
            throw ApiException.invalid(fields.names().of("gas"), "must be from 1 to " + GasLimits.MAX_GAS);
        }
        return payload(wallet, network, fields).read();
    }

    @Override
    public Uni<SignedTransaction> sign(
            Principal principal, KeyIdentity wallet, Network network, EvmTransactionFields fields) {
        return Uni.createFrom().deferred(() -> {
            List<io.keystead.signing.model.Call> calls =
                    payload(wallet, network, fields).read();
            Permissions.requireSending(principal, wallet, network, calls);
            return complete(wallet, network, fields)
                    .chain(transaction -> l1Fee(network, transaction)
                            .chain(l1Fee -> market(network)
                                    .map(market -> new EvmSignable.UnsentTransaction(
                                            principal,
                                            network,
                                            transaction,
                                            l1Fee,
                                            market,
                                            new EvmCallFormat(network).describe(calls))))
                            .chain(unsent -> gate.sign(wallet, unsent))
                            .map(signature -> new SignedTransaction(transaction, Signature.parse(signature))));
        });
    }

    /** The node is asked first, so that a transaction that is signed meanwhile is counted once. */
    @Override
    public Uni<Long> nextNonce(KeyIdentity wallet, Network network) {
        return EvmPosition.read(network, nodes.require(network), wallet, 0, 0)
                .chain(position ->
                        queued.next(wallet, network, Math.max(position.minedNonce(), position.pooledNonce())));
    }

    private static EvmPayload payload(KeyIdentity wallet, Network network, EvmTransactionFields fields) {
        if (fields.from() != null && !wallet.hasAddress(fields.from())) {
            throw ApiException.invalid(fields.names().of("from"), "is not the wallet's address");
        }
        if (fields.chainId() != null && fields.chainId() != network.chainId()) {
            throw ApiException.invalid(fields.names().of("chainId"), "differs from network " + network.id());
        }
        EvmPayload payload = fields.to() == null
                ? new EvmPayload(List.of(), new Deployment(fields.value(), fields.data()), 0)
                : EvmPayload.calling(List.of(new Call(fields.to(), fields.value(), fields.data())));
        PayloadInputs.requireSize(fields.names().of("data"), payload, network);
        return payload;
    }

    private Uni<UnsignedTransaction> complete(KeyIdentity wallet, Network network, EvmTransactionFields fields) {
        Uni<Long> nonce = fields.nonce() == null
                ? nextNonce(wallet, network)
                : Uni.createFrom().item(fields.nonce());
        boolean legacy = fields.type() == null ? GasPrices.isLegacy(network) : fields.type() < 2;
        boolean listsAccess =
                Objects.equals(fields.type(), 1) || !fields.accessList().isEmpty();
        return Uni.combine()
                .all()
                .unis(nonce, gas(wallet, network, fields), price(network, fields, legacy))
                .with((itsNonce, gas, price) -> new UnsignedTransaction(
                        network.chainId(),
                        itsNonce,
                        new Call(requireNonNullElse(fields.to(), Address.ZERO), fields.value(), fields.data()),
                        gas,
                        price.max(),
                        price.tip(),
                        legacy,
                        List.of(),
                        fields.to() == null,
                        listsAccess ? fields.accessList() : null));
    }

    private Uni<Long> gas(KeyIdentity wallet, Network network, EvmTransactionFields fields) {
        if (fields.gas() != null) {
            return Uni.createFrom().item(fields.gas());
        }
        ObjectNode call = fields.toCall(wallet.address());
        if (!fields.accessList().isEmpty()) {
            call.putPOJO("accessList", fields.accessList());
        }
        Uni<JsonNode> estimate = nodes.require(network).rpc().call("eth_estimateGas", call, "latest");
        return SimulationFailures.caught(
                        estimate, refusal -> SimulationFailures.of(refusal, SimulationFailures.WOULD_FAIL))
                .map(run -> GasLimits.withMargin(Quantity.parseLong(run.orThrow())));
    }

    private Uni<Price> price(Network network, EvmTransactionFields fields, boolean legacy) {
        BigInteger max = legacy ? fields.gasPrice() : fields.maxFeePerGas();
        BigInteger tip = legacy ? max : fields.maxPriorityFeePerGas();
        if (max != null && tip != null) {
            return Uni.createFrom().item(new Price(max, tip));
        }
        nodes.require(network);
        return gasPrices.current(network).map(market -> {
            if (legacy) {
                return new Price(market.expected(), market.expected());
            }
            Price offer = market.offer();
            BigInteger itsTip = requireNonNullElse(tip, offer.tip());
            return new Price(
                    requireNonNullElse(max, offer.max().subtract(offer.tip()).add(itsTip)), itsTip);
        });
    }

    private Uni<Price> market(Network network) {
        return network.hasNode()
                ? gasPrices.current(network).map(GasPrices.Prices::offer)
                : Uni.createFrom().item(new Price(BigInteger.ZERO, BigInteger.ZERO));
    }

    /** A network that has no node can still be signed for, and its data fee is then unknown. */
    private Uni<BigInteger> l1Fee(Network network, UnsignedTransaction transaction) {
        return nodes.find(network)
                .map(node -> GasPrices.l1Fee(network, node, transaction, transaction.gasLimit()))
                .orElse(Uni.createFrom().item(BigInteger.ZERO));
    }
}
