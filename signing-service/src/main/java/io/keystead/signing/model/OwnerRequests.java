package io.keystead.signing.model;

import org.jspecify.annotations.Nullable;

/**
 * What a transaction's owner has asked for with Execute or since. It is stored apart from what its queue writes.
 *
 * @param nonce the only one that it may be signed with
 */
public record OwnerRequests(
        boolean cancel, int speedUps, @Nullable Long nonce) {
    public static final OwnerRequests NONE = new OwnerRequests(false, 0, null);
}
