package io.keystead.signing.model;

/** What a transaction's owner has asked for since Execute. It is stored apart from what its queue writes. */
public record OwnerRequests(boolean cancel, int speedUps) {
    public static final OwnerRequests NONE = new OwnerRequests(false, 0);
}
