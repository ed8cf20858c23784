package io.keystead.client.indexer;

/** Which tokens a listing shows. The server leaves the others out before it makes a page. */
public enum TokenFilter {
    ALL,
    WITHOUT_SPAM,
    /** The native token, and those that the server's configuration lists. */
    VERIFIED_ONLY
}
