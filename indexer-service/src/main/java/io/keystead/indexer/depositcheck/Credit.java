package io.keystead.indexer.depositcheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.keystead.evm.Keccak;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.UUID;

/**
 * What one transfer brought to a wallet.
 *
 * @param ordinal its place, from 1, among its transaction's transfers of this token to this wallet
 */
record Credit(Transfer transfer, int ordinal, BigInteger amount) {
    Holding holding() {
        return transfer.holdingOf(requireNonNull(transfer.recipient()));
    }

    /** Nothing in it depends on the block, so a transaction that a reorg moves gives the same ids. Consumers store these. */
    UUID id(String network) {
        Holding holding = holding();
        String name = String.join(
                " ",
                network,
                transfer.origin().txnHash().toString(),
                holding.account().toString(),
                holding.contract().toString(),
                holding.standard().name(),
                holding.tokenId().toString(),
                Integer.toString(ordinal));
        ByteBuffer hash = ByteBuffer.wrap(Keccak.hash(name.getBytes(UTF_8)));
        // The version and variant of RFC 9562 for a UUID that is made in an application's own way.
        return new UUID((hash.getLong() & ~0xf000L) | 0x8000L, (hash.getLong() >>> 2) | Long.MIN_VALUE);
    }
}
