package io.keystead.signing.chains.starknet;

import io.keystead.platform.json.Json;
import io.keystead.signing.model.Transaction;
import io.keystead.starknet.StarknetCall;
import java.time.Instant;
import java.util.Objects;

/**
 * An order as the wallet signed it. Only the relayer that it names can run it, so it ends with that relayer's nonce.
 *
 * @param deployment to be called first if the wallet's account is not deployed yet
 */
record SignedOutsideExecution(StarknetCall deployment, StarknetCall submission, Instant signedAt) {
    static SignedOutsideExecution of(Transaction txn) {
        return Json.readTrusted(Objects.requireNonNull(txn.progress().order()), SignedOutsideExecution.class);
    }
}
