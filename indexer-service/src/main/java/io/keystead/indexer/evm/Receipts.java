package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells from receipts which transactions succeeded. */
record Receipts(RpcBatches batches) {
    /** For more transactions of one block than this, one call for all its receipts is cheaper. */
    private static final int MAX_ASKED_SINGLY = 3;

    List<Transfer> succeeded(List<Transfer> attempted) {
        return attempted.stream()
                .collect(Collectors.groupingBy(
                        each -> each.origin().blockHash(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofBlock -> succeededInOneBlock(ofBlock).stream())
                .toList();
    }

    private List<Transfer> succeededInOneBlock(List<Transfer> attempted) {
        Transfer.Origin block = attempted.get(0).origin();
        Map<Id, Boolean> outcomes = new HashMap<>();
        if (attempted.size() > MAX_ASKED_SINGLY) {
            ofBlock(block).forEach(receipt -> note(receipt, block, outcomes));
        }
        List<Id> rest = attempted.stream()
                .map(each -> each.origin().txnHash())
                .filter(hash -> !outcomes.containsKey(hash))
                .toList();
        List<RpcResult> receipts = batches.send(
                rest.stream()
                        .map(hash -> RpcRequest.of("eth_getTransactionReceipt", hash))
                        .toList(),
                (index, result) -> result);
        for (int i = 0; i < rest.size(); i++) {
            if (receipts.get(i).error().filter(NodeException::isTooBig).isPresent()) {
                // Only logs make a receipt big, and a transaction that failed has none.
                outcomes.put(rest.get(i), true);
            } else {
                note(receipts.get(i).value(), block, outcomes);
            }
        }
        // A node may keep a block's receipts for longer than it can find them by transaction.
        if (attempted.size() <= MAX_ASKED_SINGLY && outcomes.size() < attempted.size()) {
            ofBlock(block).forEach(receipt -> note(receipt, block, outcomes));
        }
        return attempted.stream()
                .filter(each -> Optional.ofNullable(outcomes.get(each.origin().txnHash()))
                        .orElseThrow(() -> new InconsistentNodeException(
                                "The node lacks a receipt of block " + block.blockNumber())))
                .toList();
    }

    /** Empty if the node does not have the method. */
    private JsonNode ofBlock(Transfer.Origin block) {
        return batches.send(
                        List.of(RpcRequest.of("eth_getBlockReceipts", block.blockHash())),
                        (index, result) -> result.error().isPresent() ? MissingNode.getInstance() : result.value())
                .get(0);
    }

    /** A receipt from before Byzantium has no status, and is taken for a success. */
    private static void note(JsonNode receipt, Transfer.Origin block, Map<Id, Boolean> outcomes) {
        if (receipt.path("blockHash")
                .asText()
                .equalsIgnoreCase(block.blockHash().toString())) {
            outcomes.put(
                    Id.wrap(Quantity.bytes(receipt.path("transactionHash")).toArray()),
                    !receipt.hasNonNull("status")
                            || Quantity.parse(receipt.path("status")).signum() > 0);
        }
    }
}
