package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A block's header. {@code baseFee} is null on chains without EIP-1559. */
public record Block(
        long number,
        Bytes hash,
        Bytes parentHash,
        long timestamp,
        @Nullable BigInteger baseFee) {
    public static Block from(JsonNode block) {
        return new Block(
                Quantity.parseLong(block.path("number")),
                Quantity.bytes(block.path("hash")),
                Quantity.bytes(block.path("parentHash")),
                Quantity.parseLong(block.path("timestamp")),
                block.hasNonNull("baseFeePerGas") ? Quantity.parse(block.path("baseFeePerGas")) : null);
    }
}
