package io.keystead.evm.typeddata;

import com.esaulpaugh.headlong.abi.Function;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Abi;
import io.keystead.evm.abi.Signatures;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The calls of a token that submit a {@link TransferAuthorization}, and that ask whether it has been used. */
public final class TransferAuthorizationCalls {
    private static final String TRANSFER = "transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,";
    private static final Function WITH_PARTS = Signatures.function(TRANSFER + "uint8,bytes32,bytes32)");
    private static final Function WITH_BYTES = Signatures.function(TRANSFER + "bytes)");
    private static final List<Bytes> SELECTORS =
            List.of(Bytes.of(WITH_PARTS.selector()), Bytes.of(WITH_BYTES.selector()));
    private static final byte[] STATE =
            Signatures.function("authorizationState(address,bytes32)").selector();
    private static final int SELECTOR_LENGTH = 4;

    private TransferAuthorizationCalls() {}

    /** A signature of 65 bytes goes as v, r and s, which every such token takes. Any other needs USDC's form with bytes. */
    public static Call submit(TransferAuthorization authorization, Bytes signature) {
        List<Object> arguments = new ArrayList<>(List.of(
                Abi.address(authorization.from()),
                Abi.address(authorization.to()),
                authorization.value(),
                authorization.validAfter(),
                authorization.validBefore(),
                authorization.nonce().toArray()));
        boolean inParts = signature.length() == 65;
        if (inParts) {
            arguments.add(signature.slice(64, 65).toUnsigned().intValue());
            arguments.add(signature.slice(0, 32).toArray());
            arguments.add(signature.slice(32, 64).toArray());
        } else {
            arguments.add(signature.toArray());
        }
        Function method = inParts ? WITH_PARTS : WITH_BYTES;
        return new Call(
                authorization.domain().token(),
                BigInteger.ZERO,
                Bytes.of(method.encodeCallWithArgs(arguments.toArray()).array()));
    }

    /** Call data to which the token answers 1 if the authorization was used or cancelled, and 0 if not. */
    public static Bytes state(TransferAuthorization authorization) {
        return Bytes.concat(
                STATE, Words.of(authorization.from()), authorization.nonce().toArray());
    }

    /** Whose tokens the call would move. Empty for any other call, and if tokens could differ in how they read the payer. */
    public static Optional<Address> payerOf(Call call) {
        Bytes data = call.data();
        int end = SELECTOR_LENGTH + Words.LENGTH;
        if (data.length() < end || !SELECTORS.contains(data.slice(0, SELECTOR_LENGTH))) {
            return Optional.empty();
        }
        Address payer = Address.of(data.slice(end - Address.LENGTH, end).toArray());
        return Bytes.of(Words.of(payer)).equals(data.slice(SELECTOR_LENGTH, end))
                ? Optional.of(payer)
                : Optional.empty();
    }
}
