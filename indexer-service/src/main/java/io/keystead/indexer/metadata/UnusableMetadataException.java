package io.keystead.indexer.metadata;

/** The metadata's URI or document is invalid or not allowed, so retrying would not help. */
final class UnusableMetadataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnusableMetadataException(String message) {
        super(message, null, false, false);
    }
}
