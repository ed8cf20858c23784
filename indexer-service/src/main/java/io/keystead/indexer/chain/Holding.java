package io.keystead.indexer.chain;

import java.math.BigInteger;

/** The thing that has a balance: one account's share of one token. A fungible token's id is zero. */
public record Holding(Id account, Id contract, Standard standard, BigInteger tokenId) {

    public static Holding fungible(Id account, Id contract) {
        return new Holding(account, contract, Standard.ERC20, BigInteger.ZERO);
    }
}
