package io.keystead.indexer.chain;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A transfer, as a log, a trace or a transaction reported it. Balances are never added up from these, but read from the
 * contract.
 *
 * @param batchIndex its position among the transfers of one log, or among its transaction's that have no log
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

    /** Stands as the contract of the native token. EIP-7708 logs come from this address. */
    public static final Id NATIVE = Id.ofHex("0xfffffffffffffffffffffffffffffffffffffffe");

    /** The log index of a native transfer that was read from a transaction or a trace. */
    public static final int NO_LOG = -1;

    /** The block, transaction and log that reported a transfer. */
    public record Origin(long blockNumber, Id blockHash, long blockTime, Id txnHash, int txnIndex, int logIndex) {}

    public boolean isNative() {
        return contract.equals(NATIVE);
    }

    public void forEachParty(Consumer<Id> action) {
        if (sender != null) {
            action.accept(sender);
        }
        if (recipient != null) {
            action.accept(recipient);
        }
    }

    public Holding holdingOf(Id account) {
        return new Holding(account, contract, standard, tokenId);
    }

    /** The same movement, of one ERC-721 item. */
    public Transfer asItem(int index, BigInteger id) {
        return new Transfer(origin, index, contract, TokenStandard.ERC721, sender, recipient, id, BigInteger.ONE);
    }
}
