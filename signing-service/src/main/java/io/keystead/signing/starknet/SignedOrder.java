package io.keystead.signing.starknet;

import io.keystead.platform.json.Json;
import io.keystead.signing.transactions.Txn;
import io.keystead.starknet.StarknetCall;
import java.time.Instant;
import java.util.Objects;

/**
 * An order as the wallet signed it. Only the relayer that it names can run it, so it ends with that relayer's slot.
 *
 * @param deployment to be called first if the wallet's account is not deployed yet
 */
record SignedOrder(StarknetCall deployment, StarknetCall submission, Instant signedAt) {
    static SignedOrder of(Txn txn) {
        return Json.readTrusted(Objects.requireNonNull(txn.progress().order()), SignedOrder.class);
    }
}
