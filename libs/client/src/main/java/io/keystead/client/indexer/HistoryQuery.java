package io.keystead.client.indexer;

import org.jspecify.annotations.Nullable;

/** Both ends of the block range are included. */
public record HistoryQuery(
        String walletAddress,
        @Nullable String contractAddress,
        @Nullable Long fromBlock,
        @Nullable Long toBlock,
        boolean includeMetadata,
        Page page) {
    public static HistoryQuery of(String walletAddress) {
        return new HistoryQuery(walletAddress, null, null, null, false, Page.FIRST);
    }

    public HistoryQuery contract(String contractAddress) {
        return new HistoryQuery(walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page);
    }

    public HistoryQuery from(long fromBlock) {
        return new HistoryQuery(walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page);
    }

    public HistoryQuery to(long toBlock) {
        return new HistoryQuery(walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page);
    }

    public HistoryQuery withMetadata() {
        return new HistoryQuery(walletAddress, contractAddress, fromBlock, toBlock, true, page);
    }

    public HistoryQuery at(Page page) {
        return new HistoryQuery(walletAddress, contractAddress, fromBlock, toBlock, includeMetadata, page);
    }
}
