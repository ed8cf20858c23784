package io.keystead.indexer.chain;

import java.math.BigInteger;

/** A contract's announcement that its metadata has changed. For items, both ends of the range of ids are included. */
public record MetadataChange(Id contract, Subject subject, BigInteger firstId, BigInteger lastId) {
    /** What must be read again. */
    public enum Subject {
        /** The name, symbol and decimals. */
        DETAILS,
        ITEMS,
        /** The details and every item, as after an upgrade. */
        EVERYTHING
    }

    public static MetadataChange of(Id contract, Subject subject) {
        return new MetadataChange(contract, subject, BigInteger.ZERO, BigInteger.ZERO);
    }

    public static MetadataChange ofItems(Id contract, BigInteger firstId, BigInteger lastId) {
        return new MetadataChange(contract, Subject.ITEMS, firstId, lastId);
    }
}
