package io.keystead.starknet.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.starknet.Felt;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The receipt of a transaction in an accepted block. A reverted transaction also pays its fee and uses its nonce.
 *
 * @param revertReason null for a success
 */
public record StarknetReceipt(
        long block,
        Felt blockHash,
        BigInteger feePaid,
        @Nullable String revertReason) {
    static Optional<StarknetReceipt> ifAccepted(JsonNode receipt) {
        if (!receipt.path("finality_status").asText().startsWith("ACCEPTED_ON_")) {
            return Optional.empty();
        }
        String reason = switch (receipt.path("execution_status").asText()) {
            case "SUCCEEDED" -> null;
            case "REVERTED" -> receipt.path("revert_reason").asText();
            default -> throw Replies.malformed("an execution status");
        };
        return Optional.of(new StarknetReceipt(
                Replies.count(receipt.path("block_number")),
                Replies.felt(receipt.path("block_hash")),
                Replies.felt(receipt.at("/actual_fee/amount")).value(),
                reason));
    }
}
