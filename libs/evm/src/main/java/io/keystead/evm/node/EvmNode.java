package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.Optional;

/** Typed calls to a chain. State is read at the latest block. */
public class EvmNode {
    private final RpcClient rpc;

    public EvmNode(RpcClient rpc) {
        this.rpc = rpc;
    }

    public RpcClient rpc() {
        return rpc;
    }

    public Uni<Block> latestBlock() {
        return rpc.call("eth_getBlockByNumber", "latest", false).map(Block::from);
    }

    public Uni<BigInteger> balance(Address account) {
        return rpc.call("eth_getBalance", account.lowerHex(), "latest").map(Quantity::parse);
    }

    public Uni<Bytes> code(Address account) {
        return rpc.call("eth_getCode", account.lowerHex(), "latest").map(Quantity::bytes);
    }

    /** The account's next nonce, counting mined transactions only. */
    public Uni<Long> nonce(Address account) {
        return rpc.call("eth_getTransactionCount", account.lowerHex(), "latest").map(Quantity::parseLong);
    }

    /** The call's output. A revert fails with a NodeException that has revert data. */
    public Uni<Bytes> call(CallRequest request) {
        return send(request.toRpc("eth_call")).map(Quantity::bytes);
    }

    public Uni<Long> estimateGas(CallRequest request) {
        return send(request.toRpc("eth_estimateGas")).map(Quantity::parseLong);
    }

    public Uni<Optional<Receipt>> receipt(Bytes transactionHash) {
        return rpc.call("eth_getTransactionReceipt", transactionHash).map(Receipt::ifMined);
    }

    /** Fails only when no node gave an answer, in which case one of them may still hold the transaction. */
    public Uni<Broadcast> broadcast(Bytes raw) {
        return rpc.call("eth_sendRawTransaction", raw)
                .replaceWith(Broadcast.ACCEPTED)
                .onFailure(NodeException.class)
                // Thrown from the handler itself, a failure would reach the caller inside a CompositeException.
                .recoverWithUni(error -> Uni.createFrom().item(() -> Broadcast.of(error)));
    }

    private Uni<JsonNode> send(RpcRequest request) {
        return rpc.call(request.method(), request.params().toArray());
    }
}
