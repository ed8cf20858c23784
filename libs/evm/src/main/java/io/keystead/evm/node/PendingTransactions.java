package io.keystead.evm.node;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.transactions.AccessListEntry;
import io.keystead.evm.transactions.SignedTransaction;
import io.keystead.evm.transactions.UnsignedTransaction;

/** Writes a signed transaction in a node's JSON. */
public final class PendingTransactions {
    private PendingTransactions() {}

    /** As {@code eth_getTransactionByHash} shows it while no block has it. It must carry no authorizations. */
    public static ObjectNode toRpc(SignedTransaction signed, Address sender) {
        UnsignedTransaction transaction = signed.transaction();
        Signature signature = signed.signature();
        if (!transaction.authorizations().isEmpty()) {
            throw new IllegalStateException("A transaction with authorizations has no such form here");
        }
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("hash", signed.raw().keccak().toString())
                .putNull("blockHash")
                .putNull("blockNumber")
                .putNull("transactionIndex")
                .put("type", Quantity.hex(transaction.type()))
                .put("chainId", Quantity.hex(transaction.chainId()))
                .put("from", sender.lowerHex())
                .put(
                        "to",
                        transaction.deploys() ? null : transaction.call().to().lowerHex())
                .put("nonce", Quantity.hex(transaction.nonce()))
                .put("value", Quantity.hex(transaction.call().value()))
                .put("input", transaction.call().data().toString())
                .put("gas", Quantity.hex(transaction.gasLimit()))
                .put("gasPrice", Quantity.hex(transaction.maxFee()))
                .put("r", Quantity.hex(signature.r()))
                .put("s", Quantity.hex(signature.s()));
        if (transaction.type() == UnsignedTransaction.LEGACY) {
            return json.put("v", Quantity.hex(transaction.legacyV(signature)));
        }
        if (!transaction.legacy()) {
            json.put("maxFeePerGas", Quantity.hex(transaction.maxFee()))
                    .put("maxPriorityFeePerGas", Quantity.hex(transaction.tip()));
        }
        ArrayNode entries = json.putArray("accessList");
        for (AccessListEntry entry : transaction.declaredAccess()) {
            ArrayNode keys = entries.addObject()
                    .put("address", entry.address().lowerHex())
                    .putArray("storageKeys");
            entry.storageKeys().forEach(key -> keys.add(key.toString()));
        }
        return json.put("v", Quantity.hex(signature.yParity())).put("yParity", Quantity.hex(signature.yParity()));
    }
}
