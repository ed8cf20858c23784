package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.transactions.AccessListEntry;
import io.keystead.platform.json.Inputs;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An Ethereum transaction as a client describes it. Whatever the client left out is null.
 *
 * @param to null for a deployment
 * @param type 0, 1 or 2, if the client named it or its fields allow only one
 */
public record EvmTransactionFields(
        Names names,
        @Nullable Address from,
        @Nullable Address to,
        BigInteger value,
        Bytes data,
        @Nullable Long chainId,
        @Nullable Long nonce,
        @Nullable Long gas,
        @Nullable Integer type,
        @Nullable BigInteger gasPrice,
        @Nullable BigInteger maxFeePerGas,
        @Nullable BigInteger maxPriorityFeePerGas,
        List<AccessListEntry> accessList) {

    /** How an API spells the fields. */
    public enum Style {
        JSON_RPC,
        SNAKE_CASE
    }

    /** Turns a field's name in JSON-RPC into the one that the caller knows. {@code path} leads to the transaction. */
    public record Names(String path, Style style) {
        String key(String field) {
            if (style == Style.JSON_RPC) {
                return field;
            }
            return field.equals("gas")
                    ? "gas_limit"
                    : field.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        }

        public String of(String field) {
            return path + "." + key(field);
        }
    }

    /** Refuses unknown fields and fields that contradict each other, and names the one at fault. */
    public static EvmTransactionFields read(JsonNode transaction, String path, Style style) {
        return new EvmTransactionReader(
                        Inputs.parse(path, () -> JsonValues.object(transaction)), new Names(path, style))
                .read();
    }

    /** The sender, recipient, value and data, as {@code eth_call} and {@code eth_estimateGas} take them. */
    public ObjectNode toCall(String sender) {
        ObjectNode call = JsonNodeFactory.instance
                .objectNode()
                .put("from", sender)
                .put("value", Quantity.hex(value))
                .put("data", data.toString());
        return to == null ? call : call.put("to", to.lowerHex());
    }
}
