package io.keystead.evm.testing;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;

/** A new private key and its address. */
public record Key(Bytes secret, Address address) {
    public static Key generate() {
        byte[] secret = Secp256k1.newPrivateKey();
        return new Key(Bytes.of(secret), Secp256k1.address(secret));
    }

    public Signature sign(byte[] digest) {
        return Secp256k1.sign(digest, secret.toArray());
    }

    public Bytes sign(UnsignedTransaction transaction) {
        return transaction.encode(sign(transaction.digest()));
    }

    public SignedAuthorization sign(Authorization authorization) {
        return new SignedAuthorization(authorization, sign(authorization.digest()));
    }
}
