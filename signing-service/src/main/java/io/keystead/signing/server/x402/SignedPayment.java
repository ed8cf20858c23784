package io.keystead.signing.server.x402;

import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.evm.typeddata.TransferAuthorizationCalls;
import io.keystead.platform.config.Network;
import io.keystead.signing.transactions.CallReceipts;
import java.time.Duration;
import java.util.List;

/**
 * A buyer's authorization that says what the seller asks for, in a configured token.
 *
 * @param timeout how long the seller is willing to wait for it to settle
 */
record SignedPayment(Network network, TransferAuthorization authorization, PayerSignature signature, Duration timeout) {
    private static final String TRANSFER_TOPIC = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";

    Call call() {
        return TransferAuthorizationCalls.submit(authorization, signature.bytes());
    }

    /** Names what the token lets happen only once, so that no other spelling of the request is a second payment. */
    String idempotencyKey() {
        return String.join(
                ":",
                "x402",
                network.id(),
                authorization.domain().token().lowerHex(),
                authorization.from().lowerHex(),
                authorization.nonce().toString());
    }

    /** Whether the token itself logged this very transfer. */
    boolean isLoggedIn(CallReceipts.CallReceipt receipt) {
        return receipt.logs()
                .contains(new CallReceipts.CallLog(
                        authorization.domain().token().lowerHex(),
                        List.of(TRANSFER_TOPIC, hex(Words.of(authorization.from())), hex(Words.of(authorization.to()))),
                        hex(Words.of(authorization.value()))));
    }

    private static String hex(byte[] word) {
        return Bytes.of(word).toString();
    }
}
