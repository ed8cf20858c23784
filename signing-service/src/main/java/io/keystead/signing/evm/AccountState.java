package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.Block;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.config.Network;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;

/** An account at the latest block. */
record AccountState(Address address, Block head, long minedNonce, long pooledNonce, BigInteger balance, Bytes code) {
    static Uni<AccountState> read(EvmNode node, Address address) {
        return node.rpc()
                .batch(List.of(
                        RpcRequest.of("eth_getBlockByNumber", "latest", false),
                        RpcRequest.of("eth_getTransactionCount", address, "latest"),
                        RpcRequest.of("eth_getTransactionCount", address, "pending"),
                        RpcRequest.of("eth_getBalance", address, "latest"),
                        RpcRequest.of("eth_getCode", address, "latest")))
                .map(results -> new AccountState(
                        address,
                        Block.from(results.get(0).value()),
                        Quantity.parseLong(results.get(1).value()),
                        // Some nodes have no pool to ask.
                        Quantity.parseLong(results.get(results.get(2).error().isPresent() ? 1 : 2)
                                .value()),
                        Quantity.parse(results.get(3).value()),
                        Quantity.bytes(results.get(4).value())));
    }

    boolean isDelegatedOn(Network network) {
        return network.relayer() != null
                && code.equals(KeysteadAccount.designator(network.relayer().delegate()));
    }
}
