package io.keystead.trustlist.typeddata;

import static io.keystead.trustlist.typeddata.SignedFields.address;
import static io.keystead.trustlist.typeddata.SignedFields.number;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calls.Bundles;
import java.math.BigInteger;
import java.util.Optional;

/** An owner's signature for a Safe's transaction. */
public final class SafeTransaction {
    private static final String TYPE = "SafeTx(address to,uint256 value,bytes data,uint8 operation,uint256 safeTxGas,"
            + "uint256 baseGas,uint256 gasPrice,address gasToken,address refundReceiver,uint256 nonce)";
    private static final long HEAD_LENGTH = 10L * Words.LENGTH;

    private SafeTransaction() {}

    /** The {@code execTransaction} call that the signature authorises. Empty for any other typed data. */
    public static Optional<Call> read(SignedFields data, Address safe) {
        if (!data.declaration(data.primaryType()).equals(TYPE)) {
            return Optional.empty();
        }
        JsonNode message = data.message();
        byte[] input = JsonValues.bytes(message.path("data")).toArray();
        byte[] padded = Words.padRight(input);
        Calldata call = Bundles.SAFE_TRANSACTION.call(
                Words.of(address(message, "to")),
                Words.of(number(message, "value")),
                Words.of(HEAD_LENGTH),
                Words.of(number(message, "operation")),
                Words.of(number(message, "safeTxGas")),
                Words.of(number(message, "baseGas")),
                Words.of(number(message, "gasPrice")),
                Words.of(address(message, "gasToken")),
                Words.of(address(message, "refundReceiver")),
                Words.of(HEAD_LENGTH + Words.LENGTH + padded.length),
                Words.of(input.length),
                padded,
                Words.of(0));
        return Optional.of(new Call(safe, BigInteger.ZERO, call.bytes()));
    }
}
