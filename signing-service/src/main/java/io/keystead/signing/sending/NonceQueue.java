package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.model.KeyIdentity;

/**
 * An account's queue on one network, while this replica holds its lease.
 *
 * @param nextNonce one above the highest nonce ever taken here. It never falls, whatever a lagging node reports
 * @param fence grows with each lease, so that a replica that lost the lease can write nothing
 */
record NonceQueue(AnyNetwork network, KeyIdentity signer, long nextNonce, long fence) {
    String sender() {
        return signer.address();
    }
}
