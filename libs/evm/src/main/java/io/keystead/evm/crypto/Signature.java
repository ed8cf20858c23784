package io.keystead.evm.crypto;

import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import java.math.BigInteger;

/** A recoverable secp256k1 signature. */
public record Signature(BigInteger r, BigInteger s, int yParity) {
    private static final int V_OFFSET = 27;

    public Signature {
        if (r.signum() < 0 || s.signum() < 0 || r.bitLength() > 256 || s.bitLength() > 256) {
            throw new InvalidValueException("has an r or s that does not fit in 32 bytes");
        }
        if (yParity != 0 && yParity != 1) {
            throw new InvalidValueException("has a recovery byte other than 0, 1, 27 or 28");
        }
    }

    /** Reads r, s and a v of 0, 1, 27 or 28; or the 64-byte compact form of ERC-2098. */
    public static Signature parse(Bytes bytes) {
        if (bytes.length() != 64 && bytes.length() != 65) {
            throw new InvalidValueException("is not 64 or 65 bytes long");
        }
        BigInteger r = bytes.slice(0, 32).toUnsigned();
        BigInteger s = bytes.slice(32, 64).toUnsigned();
        if (bytes.length() == 64) {
            return new Signature(r, s.clearBit(255), s.testBit(255) ? 1 : 0);
        }
        int v = bytes.slice(64, 65).toUnsigned().intValue();
        return new Signature(r, s, v >= V_OFFSET ? v - V_OFFSET : v);
    }

    /** 65 bytes: r, s, and 27 or 28. */
    public Bytes toBytes() {
        return Bytes.concat(Words.of(r), Words.of(s), new byte[] {(byte) (V_OFFSET + yParity)});
    }
}
