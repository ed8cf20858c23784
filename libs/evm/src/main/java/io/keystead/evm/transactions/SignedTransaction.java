package io.keystead.evm.transactions;

import com.esaulpaugh.headlong.rlp.RLPDecoder;
import com.esaulpaugh.headlong.rlp.RLPItem;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.crypto.Signature;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** A transaction with its sender's signature. */
public record SignedTransaction(UnsignedTransaction transaction, Signature signature) {
    private static final int FIRST_LIST_BYTE = 0xc0;

    /** Reads a transaction of type 0, 1 or 2 that {@link #raw} wrote. It is empty for any other type. */
    public static Optional<SignedTransaction> decode(Bytes raw) {
        byte[] bytes = raw.toArray();
        int first = Byte.toUnsignedInt(bytes[0]);
        int type = first >= FIRST_LIST_BYTE ? UnsignedTransaction.LEGACY : first;
        if (type > UnsignedTransaction.DYNAMIC_FEE) {
            return Optional.empty();
        }
        boolean typed = type != UnsignedTransaction.LEGACY;
        Iterator<RLPItem> fields =
                items(RLPDecoder.RLP_STRICT.wrapItem(bytes, typed ? 1 : 0)).iterator();
        long chainId = typed ? number(fields).longValueExact() : 0;
        long nonce = number(fields).longValueExact();
        BigInteger tip = number(fields);
        BigInteger maxFee = type == UnsignedTransaction.DYNAMIC_FEE ? number(fields) : tip;
        long gas = number(fields).longValueExact();
        byte[] to = fields.next().asBytes();
        var call = new Call(
                to.length == 0 ? Address.ZERO : Address.of(to),
                number(fields),
                Bytes.of(fields.next().asBytes()));
        List<AccessListEntry> accessList = typed ? accessList(fields.next()) : null;
        BigInteger v = number(fields);
        // By EIP-155, a legacy v is 35 more than twice the chain id and the parity.
        BigInteger chainAndParity = v.subtract(BigInteger.valueOf(35));
        return Optional.of(new SignedTransaction(
                new UnsignedTransaction(
                        typed ? chainId : chainAndParity.shiftRight(1).longValueExact(),
                        nonce,
                        call,
                        gas,
                        maxFee,
                        tip,
                        type != UnsignedTransaction.DYNAMIC_FEE,
                        List.of(),
                        to.length == 0,
                        accessList),
                new Signature(number(fields), number(fields), (typed ? v : chainAndParity).testBit(0) ? 1 : 0)));
    }

    /** The bytes to broadcast. */
    public Bytes raw() {
        return transaction.encode(signature);
    }

    private static List<AccessListEntry> accessList(RLPItem list) {
        return items(list).stream()
                .map(SignedTransaction::items)
                .map(entry -> new AccessListEntry(
                        Address.of(entry.get(0).asBytes()),
                        items(entry.get(1)).stream()
                                .map(key -> Bytes.of(key.asBytes()))
                                .toList()))
                .toList();
    }

    private static List<RLPItem> items(RLPItem list) {
        return list.asRLPList().elements(RLPDecoder.RLP_STRICT);
    }

    private static BigInteger number(Iterator<RLPItem> fields) {
        return new BigInteger(1, fields.next().asBytes());
    }
}
