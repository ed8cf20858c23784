package io.keystead.indexer.chain;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A token transfer, as a log reported it. It is used for history only: balances are read from the contract.
 *
 * @param batchIndex its position among the transfers of one log
 * @param sender null for a mint
 * @param recipient null for a burn
 */
public record Transfer(
        Origin origin,
        int batchIndex,
        Id contract,
        TokenStandard standard,
        @Nullable Id sender,
        @Nullable Id recipient,
        BigInteger tokenId,
        BigInteger amount) {

    /** The contract that stands for the native token, as in the logs of EIP-7708. */
    public static final Id NATIVE = Id.ofHex("0xfffffffffffffffffffffffffffffffffffffffe");

    /** The block, transaction and log that reported a transfer. */
    public record Origin(long blockNumber, Id blockHash, long blockTime, Id txnHash, int txnIndex, int logIndex) {}

    public boolean isNative() {
        return contract.equals(NATIVE);
    }

    public Holding holdingOf(Id account) {
        return new Holding(account, contract, standard, tokenId);
    }
}
