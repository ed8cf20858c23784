package io.keystead.evm.transactions;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.crypto.Signature;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transaction ready to sign: legacy with EIP-155 (its gas price is {@code maxFee}), EIP-2930 if it is legacy and has an
 * access list, EIP-7702 when it carries authorizations, and otherwise EIP-1559.
 *
 * @param deploys whether it has no recipient. Its call is then {@link Deployment#asCall}
 * @param accessList null if it has none. Even an empty one makes a legacy transaction one of EIP-2930
 */
public record UnsignedTransaction(
        long chainId,
        long nonce,
        Call call,
        long gasLimit,
        BigInteger maxFee,
        BigInteger tip,
        boolean legacy,
        List<SignedAuthorization> authorizations,
        boolean deploys,
        @Nullable List<AccessListEntry> accessList) {
    public static final int LEGACY = 0x00;
    static final int ACCESS_LIST = 0x01;
    static final int DYNAMIC_FEE = 0x02;
    private static final int SET_CODE = 0x04;

    public UnsignedTransaction {
        authorizations = List.copyOf(authorizations);
        accessList = accessList == null ? null : List.copyOf(accessList);
        if (chainId <= 0) {
            throw new IllegalArgumentException("A transaction needs a positive chain id");
        }
        if (nonce < 0 || gasLimit < 0 || maxFee.signum() < 0 || tip.signum() < 0) {
            throw new IllegalArgumentException("Nonce, gas and fees cannot be negative");
        }
        if (!legacy && tip.compareTo(maxFee) > 0) {
            throw new IllegalArgumentException("The tip is above the fee cap, which no node accepts");
        }
        if (legacy && !authorizations.isEmpty()) {
            throw new IllegalArgumentException("A legacy transaction cannot carry authorizations");
        }
        if (deploys && (!call.to().equals(Address.ZERO) || call.data().isEmpty() || !authorizations.isEmpty())) {
            throw new IllegalArgumentException("A deployment has init code, and no recipient or authorization");
        }
    }

    /** A transaction with no access list. */
    public UnsignedTransaction(
            long chainId,
            long nonce,
            Call call,
            long gasLimit,
            BigInteger maxFee,
            BigInteger tip,
            boolean legacy,
            List<SignedAuthorization> authorizations,
            boolean deploys) {
        this(chainId, nonce, call, gasLimit, maxFee, tip, legacy, authorizations, deploys, null);
    }

    /** A transaction that makes a call. */
    public UnsignedTransaction(
            long chainId,
            long nonce,
            Call call,
            long gasLimit,
            BigInteger maxFee,
            BigInteger tip,
            boolean legacy,
            List<SignedAuthorization> authorizations) {
        this(chainId, nonce, call, gasLimit, maxFee, tip, legacy, authorizations, false);
    }

    public byte[] digest() {
        return signingPayload().keccak().toArray();
    }

    /** The bytes whose hash is signed. */
    public Bytes signingPayload() {
        return type() == LEGACY
                ? Rlp.list(Rlp.withSignature(fields(), BigInteger.valueOf(chainId), BigInteger.ZERO, BigInteger.ZERO))
                : Rlp.typed(type(), fields());
    }

    /** The bytes to broadcast. Their Keccak hash is the transaction's hash. */
    public Bytes encode(Signature signature) {
        return type() == LEGACY
                ? Rlp.list(Rlp.withSignature(fields(), legacyV(signature), signature.r(), signature.s()))
                : Rlp.typed(type(), Rlp.withSignature(fields(), signature));
    }

    /** The {@code v} of EIP-155. */
    public BigInteger legacyV(Signature signature) {
        return BigInteger.valueOf(chainId).shiftLeft(1).add(BigInteger.valueOf(35L + signature.yParity()));
    }

    /** Its type in EIP-2718, where a legacy one counts as 0. */
    public int type() {
        if (legacy) {
            return accessList == null ? LEGACY : ACCESS_LIST;
        }
        return authorizations.isEmpty() ? DYNAMIC_FEE : SET_CODE;
    }

    /** Empty if it has no access list. */
    public List<AccessListEntry> declaredAccess() {
        return accessList == null ? List.of() : accessList;
    }

    private List<Object> fields() {
        List<Object> fields = new ArrayList<>();
        if (type() != LEGACY) {
            fields.add(Rlp.integer(chainId));
        }
        fields.add(Rlp.integer(nonce));
        if (!legacy) {
            fields.add(Rlp.integer(tip));
        }
        fields.addAll(List.of(
                Rlp.integer(maxFee),
                Rlp.integer(gasLimit),
                deploys ? new byte[0] : call.to().toArray(),
                Rlp.integer(call.value()),
                call.data().toArray()));
        if (type() != LEGACY) {
            fields.add(declaredAccess().stream().map(AccessListEntry::fields).toList());
        }
        if (!authorizations.isEmpty()) {
            fields.add(authorizations.stream().map(SignedAuthorization::fields).toList());
        }
        return fields;
    }
}
