package io.keystead.testbed;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Map;

/** Blocking calls to starknet-devnet. */
public final class StarknetRpc {
    public static final String STRK = "0x4718f5a0fc34cc1af16a1cdee98ffb20c31f5cd61d6ab07201858f4287c938d";

    private final NodeRpc node;

    public StarknetRpc(String url) {
        node = new NodeRpc(url);
    }

    public String url() {
        return node.url();
    }

    /** The call's {@code result}. An error reply is thrown as an {@link IllegalStateException}. */
    public JsonNode rpc(String method, Object... params) {
        return node.rpc(method, params);
    }

    /** For devnet's own methods, which take their parameters by name. */
    public JsonNode devnet(String method, Map<String, ?> params) {
        return node.call("devnet_" + method, params);
    }

    /** Gives STRK, in a block of its own. */
    public void mint(String address, BigInteger fri) {
        devnet("mint", Map.of("address", address, "amount", fri, "unit", "FRI"));
    }

    /** In FRI. */
    public BigInteger balance(String address) {
        return new BigInteger(devnet("getAccountBalance", Map.of("address", address, "unit", "FRI"))
                .path("amount")
                .asText());
    }

    public long blockNumber() {
        return rpc("starknet_blockNumber").asLong();
    }

    public JsonNode receipt(String hash) {
        return rpc("starknet_getTransactionReceipt", hash);
    }

    /** Undoes this block and all that follow it. */
    public void abortFrom(long number) {
        devnet("abortBlocks", Map.of("starting_block_id", Map.of("block_number", number)));
    }

    public void addEmptyBlock() {
        rpc("devnet_createBlock");
    }
}
