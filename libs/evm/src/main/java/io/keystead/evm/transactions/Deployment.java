package io.keystead.evm.transactions;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.List;

/** What a transaction without a recipient does: it runs the init code, and gives the new contract {@code value} wei. */
public record Deployment(
        @JsonFormat(shape = JsonFormat.Shape.STRING) BigInteger value, Bytes initCode) {
    public Deployment {
        Amounts.requireUint256(value);
        if (initCode.isEmpty()) {
            throw new InvalidValueException(InvalidValueException.Kind.OTHER, "initCode", "is empty");
        }
    }

    /** The address of the contract that the sender's transaction with this nonce deploys. */
    public static Address contractAddress(Address sender, long nonce) {
        Bytes hash = Rlp.list(List.of(sender.toArray(), Rlp.integer(nonce))).keccak();
        return Address.of(
                hash.slice(Words.LENGTH - Address.LENGTH, Words.LENGTH).toArray());
    }

    /** The form in which an {@link UnsignedTransaction} that deploys holds it. */
    public Call asCall() {
        return new Call(Address.ZERO, value, initCode);
    }
}
