package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Keccak;
import io.keystead.evm.node.Block;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import java.math.BigInteger;
import java.util.List;

/** Block headers: the requests for them, and what is read from the answers. */
final class Headers {
    private static final int BLOOM_BYTES = 256;
    private static final List<Id> EVENT_HASHES = TokenEvents.ALL.stream()
            .map(event -> Id.wrap(Keccak.hash(event.bytes())))
            .toList();

    private Headers() {}

    static RpcRequest byNumber(long number) {
        return RpcRequest.of("eth_getBlockByNumber", Quantity.hex(number), false);
    }

    static RpcRequest byHash(Id hash) {
        return RpcRequest.of("eth_getBlockByHash", hash, false);
    }

    static BlockRef read(JsonNode header, long number) {
        if (!header.isObject()) {
            throw new InconsistentNodeException("The node does not have block " + number);
        }
        BlockRef block = of(Block.from(header));
        if (block.number() != number) {
            throw new InconsistentNodeException("The node gave block " + block.number() + " for block " + number);
        }
        return block;
    }

    static BlockRef of(Block block) {
        return new BlockRef(
                block.number(),
                Id.wrap(block.hash().toArray()),
                Id.wrap(block.parentHash().toArray()),
                block.timestamp());
    }

    /** Whether the header's bloom filter (Yellow Paper, 4.3.1) admits a token event. If so, the block has some log. */
    static boolean mayHoldTokenEvent(JsonNode header) {
        byte[] bloom = bloom(header);
        return isInformative(bloom) && EVENT_HASHES.stream().anyMatch(hash -> admits(bloom, hash.bytes()));
    }

    /** Whether the header's bloom filter shows that the block has a log of any kind. */
    static boolean hasLogs(JsonNode header) {
        return isInformative(bloom(header));
    }

    private static byte[] bloom(JsonNode header) {
        return header.hasNonNull("logsBloom")
                ? Quantity.bytes(header.path("logsBloom")).toArray()
                : new byte[0];
    }

    /** A few chains set every bit in every block, which says nothing. */
    private static boolean isInformative(byte[] bloom) {
        int bits = new BigInteger(1, bloom).bitCount();
        return bloom.length == BLOOM_BYTES && bits > 0 && bits < 8 * BLOOM_BYTES;
    }

    private static boolean admits(byte[] bloom, byte[] hash) {
        for (int i = 0; i < 6; i += 2) {
            int bit = (hash[i] & 7) << 8 | (hash[i + 1] & 0xff);
            if ((bloom[BLOOM_BYTES - 1 - bit / 8] & 1 << (bit % 8)) == 0) {
                return false;
            }
        }
        return true;
    }
}
