package io.keystead.signing.server.x402;

import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.typeddata.TransferAuthorization;
import java.math.BigInteger;

/**
 * The signature of an authorization, in the form in which the token gets it.
 *
 * @param byKey whether the key of the payer's address made it
 * @param wrapped whether it came with ERC-6492's call that deploys the payer, which is never made
 */
record PayerSignature(Bytes bytes, boolean byKey, boolean wrapped) {
    static final int MAX_BYTES = 4096;

    private static final Bytes ERC_6492_SUFFIX = Bytes.parse("0x" + "6492".repeat(16));

    /** A key's signature may be compact, or have a v of 0 or 1. Any other is left as it is, for the payer's code to judge. */
    static PayerSignature read(Bytes written, TransferAuthorization authorization) {
        if (written.length() > MAX_BYTES) {
            throw new InvalidValueException("is longer than " + MAX_BYTES + " bytes");
        }
        int end = written.length() - Words.LENGTH;
        boolean wrapped = end >= 0 && written.slice(end, written.length()).equals(ERC_6492_SUFFIX);
        Bytes inner = wrapped ? unwrap(written.slice(0, end)) : written;
        byte[] digest = authorization.typedData().digest();
        try {
            Signature parsed = Signature.parse(inner);
            boolean byKey = Secp256k1.recover(digest, parsed)
                    .filter(authorization.from()::equals)
                    .isPresent();
            return new PayerSignature(byKey ? parsed.toBytes() : inner, byKey, wrapped);
        } catch (InvalidValueException notAKeySignature) {
            return new PayerSignature(inner, false, wrapped);
        }
    }

    private static Bytes unwrap(Bytes wrapper) {
        int start = within(wrapper, 2 * Words.LENGTH);
        int length = within(wrapper, start);
        if (start + Words.LENGTH + length > wrapper.length()) {
            throw malformed();
        }
        return wrapper.slice(start + Words.LENGTH, start + Words.LENGTH + length);
    }

    /** The offset or length at a position of {@code (address factory, bytes call, bytes signature)}. */
    private static int within(Bytes wrapper, int position) {
        if (position + Words.LENGTH > wrapper.length()) {
            throw malformed();
        }
        BigInteger number = wrapper.slice(position, position + Words.LENGTH).toUnsigned();
        if (number.compareTo(BigInteger.valueOf(wrapper.length())) > 0) {
            throw malformed();
        }
        return number.intValue();
    }

    private static InvalidValueException malformed() {
        return new InvalidValueException("is a malformed ERC-6492 wrapper");
    }
}
