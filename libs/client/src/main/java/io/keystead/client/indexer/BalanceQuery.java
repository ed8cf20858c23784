package io.keystead.client.indexer;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Without a contract an NFT collection is one summary row; with it, one row a token. */
public record BalanceQuery(
        String walletAddress,
        @Nullable String contractAddress,
        @Nullable BigInteger tokenId,
        boolean includeMetadata,
        Page page,
        TokenFilter tokens) {
    public BalanceQuery(
            String walletAddress,
            @Nullable String contractAddress,
            @Nullable BigInteger tokenId,
            boolean includeMetadata,
            Page page) {
        this(walletAddress, contractAddress, tokenId, includeMetadata, page, TokenFilter.ALL);
    }

    public static BalanceQuery of(String walletAddress) {
        return new BalanceQuery(walletAddress, null, null, false, Page.FIRST);
    }

    public BalanceQuery contract(String contractAddress) {
        return new BalanceQuery(walletAddress, contractAddress, tokenId, includeMetadata, page, tokens);
    }

    public BalanceQuery token(String contractAddress, BigInteger tokenId) {
        return new BalanceQuery(walletAddress, contractAddress, tokenId, includeMetadata, page, tokens);
    }

    public BalanceQuery withMetadata() {
        return new BalanceQuery(walletAddress, contractAddress, tokenId, true, page, tokens);
    }

    public BalanceQuery showing(TokenFilter tokens) {
        return new BalanceQuery(walletAddress, contractAddress, tokenId, includeMetadata, page, tokens);
    }

    public BalanceQuery at(Page page) {
        return new BalanceQuery(walletAddress, contractAddress, tokenId, includeMetadata, page, tokens);
    }
}
