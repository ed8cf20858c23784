package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.indexer.chain.BlockRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Reads a block's logs from its receipts, for a block with more logs than eth_getLogs will return at once. */
record ReceiptLogs(RpcClient rpc, RpcBatches batches) {
    private static final Logger LOG = Logger.getLogger(ReceiptLogs.class);

    /** Empty if the node does not give the receipts. */
    Optional<List<RawLog>> read(BlockRef block) {
        JsonNode header = batches.values(List.of(Headers.byHash(block.hash()))).get(0);
        Headers.read(header, block.number());
        JsonNode transactions = header.path("transactions");
        List<RawLog> logs = new ArrayList<>();
        if (addAtOnce(block, transactions.size(), logs)) {
            return Optional.of(logs);
        }
        for (JsonNode hash : transactions) {
            if (!addTransaction(block, hash.asText(), logs)) {
                return Optional.empty();
            }
        }
        return Optional.of(logs);
    }

    private boolean addAtOnce(BlockRef block, int transactions, List<RawLog> logs) {
        try {
            return add(request("eth_getBlockReceipts", block.hash()), block, transactions, logs);
        } catch (NodeException e) {
            if (!NodeException.isRefusal(e)) {
                throw e;
            }
            return false;
        }
    }

    /** Anyone can send a transaction whose receipt is too big, so waiting for that one would let them stop the index. */
    private boolean addTransaction(BlockRef block, String hash, List<RawLog> logs) {
        try {
            return add(request("eth_getTransactionReceipt", hash), block, 1, logs);
        } catch (NodeException e) {
            if (!NodeException.isTooBig(e)) {
                throw e;
            }
            LOG.errorf(
                    "The receipt of %s in block %d is too big to read, so its transfers are missing",
                    hash, block.number());
            return true;
        }
    }

    private static boolean add(List<LogParser.Receipt> receipts, BlockRef block, int expected, List<RawLog> logs) {
        boolean whole = receipts.size() >= expected
                && receipts.stream().allMatch(receipt -> block.hash().equals(receipt.blockHash()));
        if (whole) {
            receipts.stream()
                    .flatMap(receipt -> receipt.logs().stream())
                    .filter(log -> !log.topics().isEmpty()
                            && TokenEvents.ALL.contains(log.topics().get(0)))
                    .forEach(logs::add);
        }
        return whole;
    }

    private List<LogParser.Receipt> request(String method, Object hash) {
        return LogParser.parseReceipts(
                rpc.callRaw(method, hash).await().indefinitely().getDelegate());
    }
}
