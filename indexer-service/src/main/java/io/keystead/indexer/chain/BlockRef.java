package io.keystead.indexer.chain;

/**
 * Identifies a block and its parent.
 *
 * @param time in seconds since 1970
 * @param contents a fingerprint of the block's transactions, needed because starknet-devnet's block hashes do not cover
 *     them; zero where the hash is enough
 */
public record BlockRef(long number, Id hash, Id parentHash, long time, long contents) {
    public BlockRef(long number, Id hash, Id parentHash, long time) {
        this(number, hash, parentHash, time, 0);
    }

    /** Enough of the parent to read its state: its number and hash. */
    public BlockRef parent() {
        return new BlockRef(number - 1, parentHash, parentHash, time);
    }

    public boolean isSameAs(BlockRef other) {
        return hash.equals(other.hash) && contents == other.contents;
    }
}
