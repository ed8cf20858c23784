package io.keystead.evm.transactions;

import com.esaulpaugh.headlong.rlp.RLPEncoder;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Signature;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.util.BigIntegers;

/** The RLP items that transactions are made of. */
final class Rlp {
    private Rlp() {}

    /** Minimal big-endian, so zero is the empty string. */
    static byte[] integer(BigInteger number) {
        return number.signum() == 0 ? new byte[0] : BigIntegers.asUnsignedByteArray(number);
    }

    static byte[] integer(long number) {
        return integer(BigInteger.valueOf(number));
    }

    /** Each item is a byte array or a list of items. */
    static Bytes list(List<Object> items) {
        return Bytes.of(RLPEncoder.list(items));
    }

    /** The envelope of EIP-2718. */
    static Bytes typed(int type, List<Object> items) {
        return Bytes.concat(new byte[] {(byte) type}, RLPEncoder.list(items));
    }

    static List<Object> withSignature(List<Object> items, BigInteger v, BigInteger r, BigInteger s) {
        List<Object> signed = new ArrayList<>(items);
        signed.addAll(List.of(integer(v), integer(r), integer(s)));
        return signed;
    }

    static List<Object> withSignature(List<Object> items, Signature signature) {
        return withSignature(items, BigInteger.valueOf(signature.yParity()), signature.r(), signature.s());
    }
}
