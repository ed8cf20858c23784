package io.keystead.client.indexer;

import org.jspecify.annotations.Nullable;

/** Both ends of the block range are included. */
public record HistoryQuery(
        String walletAddress,
        @Nullable String contractAddress,
        @Nullable Long fromBlock,
        @Nullable Long toBlock,
        boolean includeMetadata,
        Page page,
        boolean includeNative,
        TokenFilter tokens) {
    public HistoryQuery(
            String walletAddress,
            @Nullable String contractAddress,
            @Nullable Long fromBlock,
            @Nullable Long toBlock,
            boolean includeMetadata,
            Page page) {
        this(walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page, false, TokenFilter.ALL);
    }

    public static HistoryQuery of(String walletAddress) {
        return new HistoryQuery(walletAddress, null, null, null, false, Page.FIRST);
    }

    public HistoryQuery contract(String contractAddress) {
        return new HistoryQuery(
                walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page, includeNative, tokens);
    }

    public HistoryQuery from(long fromBlock) {
        return new HistoryQuery(
                walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page, includeNative, tokens);
    }

    public HistoryQuery to(long toBlock) {
        return new HistoryQuery(
                walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page, includeNative, tokens);
    }

    public HistoryQuery withMetadata() {
        return new HistoryQuery(walletAddress, contractAddress, fromBlock, toBlock, true, page, includeNative, tokens);
    }

    /** Adds the native token's transfers. Their type is {@code NATIVE}, and their contract is the zero address. */
    public HistoryQuery withNative() {
        return new HistoryQuery(
                walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page, true, tokens);
    }

    public HistoryQuery showing(TokenFilter tokens) {
        return new HistoryQuery(
                walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page, includeNative, tokens);
    }

    public HistoryQuery at(Page page) {
        return new HistoryQuery(
                walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page, includeNative, tokens);
    }
}
