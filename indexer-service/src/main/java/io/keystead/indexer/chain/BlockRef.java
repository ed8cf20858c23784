package io.keystead.indexer.chain;

/**
 * A block's place in its chain.
 *
 * @param time in seconds since 1970
 * @param contents a fingerprint of its transactions, for nodes whose hashes do not cover them, as starknet-devnet's do not;
 *     zero where the hash is enough
 */
public record BlockRef(long number, Id hash, Id parentHash, long time, long contents) {
    public BlockRef(long number, Id hash, Id parentHash, long time) {
        this(number, hash, parentHash, time, 0);
    }

    public boolean isSameAs(BlockRef other) {
        return hash.equals(other.hash) && contents == other.contents;
    }
}
