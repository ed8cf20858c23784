package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.keys.KeyIdentity;

/**
 * An account's queue on one network, while this replica holds its lease.
 *
 * @param nextNonce one above the highest nonce ever taken here, which no lagging node can talk down
 * @param fence grows with each lease, so that a replica that lost the lease can write nothing
 */
public record Lane(AnyNetwork network, KeyIdentity signer, long nextNonce, long fence) {
    public String sender() {
        return signer.address();
    }
}
