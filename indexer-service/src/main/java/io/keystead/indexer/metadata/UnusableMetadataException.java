package io.keystead.indexer.metadata;

/** The metadata cannot be had as it stands, so trying again soon would not help. */
final class UnusableMetadataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnusableMetadataException(String message) {
        super(message, null, false, false);
    }
}
