package io.keystead.indexer.starknet;

import io.keystead.evm.Words;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.StarknetBlock;
import java.math.BigInteger;

/** Felts as the index stores them: 32 bytes. */
final class FeltIds {
    private FeltIds() {}

    static Id id(Felt felt) {
        return Id.wrap(Words.of(felt.value()));
    }

    static Felt felt(Id id) {
        return Felt.of(new BigInteger(1, id.bytes()));
    }

    static BlockRef ref(StarknetBlock block) {
        long contents = block.transactions().stream()
                .mapToLong(hash -> hash.value().longValue())
                .reduce(1, (sum, hash) -> 31 * sum + hash);
        return new BlockRef(block.number(), id(block.hash()), id(block.parentHash()), block.time(), contents);
    }

    static BlockId byHash(BlockRef block) {
        return BlockId.of(felt(block.hash()));
    }
}
