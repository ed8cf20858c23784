package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.Block;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.config.Network;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An account at the latest block, with the network's prices at that time. */
record EvmAccount(
        Network network,
        EvmNode node,
        KeyIdentity key,
        Address address,
        GasPrices.Prices prices,
        Block head,
        long minedNonce,
        long pooledNonce,
        BigInteger balance,
        Bytes code) {

    static Uni<EvmAccount> read(Network network, EvmNode node, KeyIdentity key, GasPrices.Prices prices) {
        Address address = Address.parse(key.address());
        return node.rpc()
                .batch(List.of(
                        RpcRequest.of("eth_getBlockByNumber", "latest", false),
                        RpcRequest.of("eth_getTransactionCount", address, "latest"),
                        RpcRequest.of("eth_getTransactionCount", address, "pending"),
                        RpcRequest.of("eth_getBalance", address, "latest"),
                        RpcRequest.of("eth_getCode", address, "latest")))
                .map(results -> new EvmAccount(
                        network,
                        node,
                        key,
                        address,
                        prices,
                        Block.from(results.get(0).value()),
                        Quantity.parseLong(results.get(1).value()),
                        // Some nodes have no pool to ask.
                        Quantity.parseLong(results.get(results.get(2).error().isPresent() ? 1 : 2)
                                .value()),
                        Quantity.parse(results.get(3).value()),
                        Quantity.bytes(results.get(4).value())));
    }

    boolean isDelegated() {
        return network.relayer() != null
                && code.equals(KeysteadAccount.designator(network.relayer().delegate()));
    }

    /** Null if the balance covers it. */
    @Nullable
    Failure lacks(BigInteger needed) {
        return needed.compareTo(balance) > 0 ? Failure.tooPoor(network, balance, needed) : null;
    }

    Uni<BigInteger> l1Fee(Call call) {
        return GasPrices.l1Fee(network, node, call);
    }

    /** An order's deadline is checked against the chain's clock, which may run ahead of ours. */
    long chainTime() {
        return Math.max(Instant.now().getEpochSecond(), head.timestamp());
    }

    long finalBlock() {
        return Math.max(0, head.number() - network.confirmations() + 1);
    }
}
