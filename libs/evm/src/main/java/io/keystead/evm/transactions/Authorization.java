package io.keystead.evm.transactions;

import io.keystead.evm.Address;
import java.util.List;

/**
 * An account's consent to run the delegate's code as its own (EIP-7702). The nonce is the account's current one, plus
 * one if the account also sends the transaction.
 */
public record Authorization(long chainId, Address delegate, long nonce) {
    private static final int MAGIC = 0x05;

    public Authorization {
        if (chainId <= 0) {
            throw new IllegalArgumentException("An authorization needs a positive chain id: 0 holds on every chain");
        }
        if (nonce < 0) {
            throw new IllegalArgumentException("A nonce cannot be negative");
        }
    }

    public byte[] digest() {
        return Rlp.typed(MAGIC, fields()).keccak().toArray();
    }

    List<Object> fields() {
        return List.of(Rlp.integer(chainId), delegate.toArray(), Rlp.integer(nonce));
    }
}
