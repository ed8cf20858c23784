package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Bytes;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.Transaction;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;

/**
 * An order as the wallet signed it. It is signed once, and every try carries these same bytes.
 *
 * @param relayData the call to the wallet that runs the order
 * @param authorizations the delegation that the next try needs, if any
 */
record SignedOrder(
        Bytes relayData, long gasLimit, long deadline, long signedAtBlock, List<SignedAuthorization> authorizations) {

    static SignedOrder of(Transaction txn) {
        return Json.readTrusted(requireNonNull(txn.progress().order()), SignedOrder.class);
    }

    /** The order's nonce is the transaction's id, so the account contract itself runs one transaction only once. */
    static BigInteger nonceOf(UUID txnId) {
        return new BigInteger(txnId.toString().replace("-", ""), 16);
    }

    SignedOrder carrying(List<SignedAuthorization> needed) {
        return new SignedOrder(relayData, gasLimit, deadline, signedAtBlock, needed);
    }
}
