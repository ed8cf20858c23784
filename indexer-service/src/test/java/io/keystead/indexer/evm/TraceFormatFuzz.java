package io.keystead.indexer.evm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Jazzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class TraceFormatFuzz {
    private static final Id BLOCK_HASH = Id.ofHex("0x" + "b1".repeat(32));
    private static final Id TRANSACTION = Id.ofHex("0x" + "c1".repeat(32));
    static final FullBlock BLOCK =
            new FullBlock(new BlockRef(1, BLOCK_HASH, BLOCK_HASH, 0), List.of(TRANSACTION), List.of(), false);
    static final String TREE = """
            {"result": [{"txHash": "%s", "result": {"type": "CALL", %2$s, "value": "0x5", "calls": [
              {"type": "DELEGATECALL", %2$s, "value": "0x5", "calls": [{"type": "CREATE", %2$s, "value": "0x1"}]},
              {"type": "CALL", %2$s, "value": "0x2", "error": "out of gas", "calls": [{"type": "CALL", %2$s, "value": "0x3"}]},
              {"type": "SELFDESTRUCT", %2$s, "value": "0x4"}]}}]}""".formatted(
                    TRANSACTION, "\"from\": \"0x%s\", \"to\": \"0x%s\"".formatted("11".repeat(20), "22".repeat(20)));

    @Test
    void aTraceIsRefusedOrGivesTheSameTransfersInBothFormats() throws IOException {
        Jazzer.fuzz(getClass(), Stream.of(TREE, flatten(Json.MAPPER.readTree(TREE))));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        read(TraceFormat.FLAT, input);
        read(TraceFormat.CALL_TREE, input).ifPresent(transfers -> {
            JsonNode tree;
            try {
                tree = Json.MAPPER.readTree(input);
            } catch (IOException repeatedFieldOrTooDeep) {
                return;
            }
            assertThat(read(TraceFormat.FLAT, flatten(tree).getBytes(UTF_8))).contains(transfers);
        });
    }

    private static Optional<List<Transfer>> read(TraceFormat format, byte[] reply) {
        List<Transfer> transfers;
        try {
            transfers = format.transfers(new ByteArrayInputStream(reply), BLOCK);
        } catch (IOException | InconsistentNodeException | NodeException refused) {
            return Optional.empty();
        }
        assertThat(transfers).allMatch(transfer -> transfer.amount().signum() > 0);
        // A transfer is stored under its position.
        assertThat(transfers).map(Transfer::batchIndex).doesNotHaveDuplicates();
        return Optional.of(transfers);
    }

    /** The same calls as Parity's trace module lists them. */
    static String flatten(JsonNode tree) {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        addSteps(tree.at("/result/0/result"), Json.MAPPER.createArrayNode(), reply.putArray("result"));
        return reply.toString();
    }

    private static void addSteps(JsonNode frame, ArrayNode address, ArrayNode steps) {
        ObjectNode step = steps.addObject()
                .put("blockHash", BLOCK_HASH.toString())
                .put("transactionHash", TRANSACTION.toString())
                .put("transactionPosition", 0);
        step.set("traceAddress", address);
        step.set("error", frame.get("error"));
        ObjectNode action = step.putObject("action");
        action.set("callType", frame.get("type"));
        Stream.of("from", "to", "value").forEach(field -> action.set(field, frame.get(field)));
        for (int i = 0; i < frame.path("calls").size(); i++) {
            addSteps(frame.path("calls").path(i), address.deepCopy().add(i), steps);
        }
    }
}
