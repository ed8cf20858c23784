package io.keystead.starknet.node;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.starknet.Felt;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** A Starknet node, by JSON-RPC 0.9 or 0.10. Failures are {@link NodeException}s. */
public record StarknetNode(RpcClient rpc) {
    public static final String CHAIN_ID_METHOD = "starknet_chainId";

    private record Call(
            @JsonProperty("contract_address") Felt contract,
            @JsonProperty("entry_point_selector") Felt selector,
            List<Felt> calldata) {}

    /** Runs an entry point at the latest block. */
    public Uni<List<Felt>> call(Felt contract, String entryPoint, List<Felt> calldata) {
        return rpc.call("starknet_call", new Call(contract, Felt.selector(entryPoint), calldata), "latest")
                .map(StarknetNode::felts);
    }

    private static List<Felt> felts(JsonNode result) {
        try {
            return JsonValues.array(result, -1)
                    .valueStream()
                    .map(word -> Felt.parse(JsonValues.string(word)))
                    .toList();
        } catch (InvalidValueException e) {
            throw new NodeException(
                    NodeException.Kind.UNREACHABLE, "The node's reply is malformed: expected a list of felts");
        }
    }
}
