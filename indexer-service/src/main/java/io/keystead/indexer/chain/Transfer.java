package io.keystead.indexer.chain;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A movement that a token announced. It is history, and never the source of a balance.
 *
 * @param batchIndex its place among the movements of one log
 * @param sender null for a mint
 * @param recipient null for a burn
 */
public record Transfer(
        Origin origin,
        int batchIndex,
        Id contract,
        Standard standard,
        @Nullable Id sender,
        @Nullable Id recipient,
        BigInteger tokenId,
        BigInteger amount) {

    /** Where a log stands in the chain. */
    public record Origin(long blockNumber, Id blockHash, long blockTime, Id txnHash, int txnIndex, int logIndex) {}

    public Holding holdingOf(Id account) {
        return new Holding(account, contract, standard, tokenId);
    }
}
