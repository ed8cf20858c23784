package io.keystead.signing.sending.family;

import io.keystead.signing.queue.Inclusion;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A block of any chain family. Hashes are written as in an {@link Inclusion}.
 *
 * @param time in seconds since 1970
 * @param transactions all of them as a node gives the block, and only Keystead's own once it is remembered
 * @param contents a checksum of all its transactions, which a development node's block hash may not cover
 */
public record Block(long number, String hash, String parentHash, long time, Set<String> transactions, int contents) {

    public Block(long number, String hash, String parentHash, long time, Set<String> transactions) {
        this(number, hash, parentHash, time, transactions, transactions.hashCode());
    }

    public boolean isSameAs(Block other) {
        return hash.equals(other.hash) && parentHash.equals(other.parentHash) && contents == other.contents;
    }

    public boolean isParentOf(Block other) {
        return number + 1 == other.number && hash.equals(other.parentHash);
    }

    public Block keeping(Predicate<String> wanted) {
        return withOnly(transactions.stream().filter(wanted).collect(Collectors.toSet()));
    }

    public Block withOnly(Set<String> own) {
        return new Block(number, hash, parentHash, time, own, contents);
    }
}
