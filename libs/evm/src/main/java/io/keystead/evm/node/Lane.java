package io.keystead.evm.node;

import java.util.List;
import java.util.Set;

/** Kinds of traffic. They take turns and never share an HTTP request, so that a flood of one cannot starve another. */
enum Lane {
    BROADCASTS,
    /** Heads, blocks and receipts, by which sent transactions are followed. */
    BLOCKS,
    OTHER;

    private static final Set<String> BLOCK_METHODS = Set.of(
            "eth_blockNumber",
            "eth_getBlockByNumber",
            "eth_getBlockByHash",
            "eth_getBlockReceipts",
            "eth_getTransactionReceipt",
            "eth_feeHistory",
            "starknet_blockNumber",
            "starknet_blockHashAndNumber",
            "starknet_getBlockWithTxHashes",
            "starknet_getBlockWithReceipts",
            "starknet_getTransactionReceipt",
            "starknet_getTransactionStatus");

    static Lane of(List<RpcRequest> requests) {
        boolean onlyBlocks = true;
        for (RpcRequest request : requests) {
            if (request.method().equals("eth_sendRawTransaction")
                    || request.method().startsWith("starknet_add")) {
                return BROADCASTS;
            }
            onlyBlocks &= BLOCK_METHODS.contains(request.method());
        }
        return onlyBlocks ? BLOCKS : OTHER;
    }
}
