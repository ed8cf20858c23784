package io.keystead.signing.sending.family;

import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;

/** How a funding key sends the native token to a relayer. */
public interface Transfers {
    /** Fails if the node's simulation does. */
    Uni<Draft> topUp(KeyIdentity relayer, BigInteger amount);

    /** Whether any attempt of the entry tops up that relayer. */
    boolean pays(QueuedNonce entry, KeyIdentity relayer);
}
