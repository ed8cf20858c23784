package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.config.Network;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;

/**
 * Where an account's queue stands on the chain.
 *
 * @param head the last block that the head watcher has seen. The nonces may be from a later one
 * @param pooledNonce the next nonce, counting the node's pool too
 */
record EvmPosition(Network network, long head, long headTime, long minedNonce, long pooledNonce) {

    static Uni<EvmPosition> read(Network network, EvmNode node, KeyIdentity key, long head, long headTime) {
        Address address = Address.parse(key.address());
        return node.rpc()
                .batch(List.of(
                        RpcRequest.of("eth_getTransactionCount", address, "latest"),
                        RpcRequest.of("eth_getTransactionCount", address, "pending")))
                .map(nonces -> new EvmPosition(
                        network,
                        head,
                        headTime,
                        Quantity.parseLong(nonces.get(0).value()),
                        // Some nodes have no pool to ask.
                        Quantity.parseLong(nonces.get(nonces.get(1).error().isPresent() ? 0 : 1)
                                .value())));
    }

    /** An order's deadline is checked against the chain's clock, which may run ahead of ours. */
    long chainTime() {
        return Math.max(Instant.now().getEpochSecond(), headTime);
    }

    /** The last block that has its confirmations. */
    long confirmedBlock() {
        return Math.max(0, head - network.confirmations() + 1);
    }
}
