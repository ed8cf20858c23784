package io.keystead.starknet.node;

import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.starknet.Felt;
import java.util.Map;

/** The {@code block_id} of a request. With a hash, a node that lags or is on another fork refuses the request. */
public record BlockId(@JsonValue Object wire) {
    public static final BlockId LATEST = new BlockId("latest");
    public static final BlockId PRE_CONFIRMED = new BlockId("pre_confirmed");

    public static BlockId of(long number) {
        return new BlockId(Map.of("block_number", number));
    }

    public static BlockId of(Felt hash) {
        return new BlockId(Map.of("block_hash", hash));
    }
}
