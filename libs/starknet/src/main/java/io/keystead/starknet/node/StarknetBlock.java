package io.keystead.starknet.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.starknet.Felt;
import io.keystead.starknet.transactions.Resources;
import java.math.BigInteger;
import java.util.List;

/** A block that has a hash, unlike the pre-confirmed one. {@code time} is in seconds since 1970. */
public record StarknetBlock(
        long number, Felt hash, Felt parentHash, long time, Resources prices, List<Felt> transactions) {
    static StarknetBlock from(JsonNode block) {
        return new StarknetBlock(
                Replies.count(block.path("block_number")),
                Replies.felt(block.path("block_hash")),
                Replies.felt(block.path("parent_hash")),
                Replies.count(block.path("timestamp")),
                new Resources(
                        price(block, "l1_gas_price"), price(block, "l2_gas_price"), price(block, "l1_data_gas_price")),
                Replies.felts(block.path("transactions")));
    }

    /** A price is limited to 120 bits, so that it still fits in a u128 after a safety margin is added. */
    private static BigInteger price(JsonNode block, String name) {
        return Replies.number(block.path(name).path("price_in_fri"), 120);
    }
}
