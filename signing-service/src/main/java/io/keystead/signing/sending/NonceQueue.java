package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.model.KeyIdentity;
import org.jspecify.annotations.Nullable;

/**
 * An account's queue on one network, while this replica holds its lease.
 *
 * @param nextNonce one above the highest nonce ever taken here. It never falls, whatever a lagging node reports
 * @param fence grows with each lease, so that a replica that lost the lease can write nothing
 * @param recheckAbove set when blocks were skipped or undone, to the last block that is surely still on the chain
 * @param failures how many passes in a row have failed
 */
record NonceQueue(
        AnyNetwork network,
        KeyIdentity signer,
        long nextNonce,
        long fence,
        @Nullable Long recheckAbove,
        int failures) {

    String sender() {
        return signer.address();
    }

    /** Relayers are few, and each holds many wallets' orders, so their routine checks do not wait for others'. */
    boolean takesTurns() {
        return !signer.isRelayer();
    }

    /** Whether the head watcher may have missed one of its transactions, or the last pass what the watcher saw. */
    boolean mayHaveMissedBlocks() {
        return recheckAbove != null || failures > 0;
    }
}
