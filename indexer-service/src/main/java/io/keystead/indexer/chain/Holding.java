package io.keystead.indexer.chain;

import java.math.BigInteger;

/** The key of a balance: one account and one token. A fungible token's id is zero. */
public record Holding(Id account, Id contract, TokenStandard standard, BigInteger tokenId) {

    public static Holding fungible(Id account, Id contract) {
        return new Holding(account, contract, TokenStandard.ERC20, BigInteger.ZERO);
    }
}
