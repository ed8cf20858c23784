package io.keystead.signing.reads;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Amounts;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class RpcCallFuzz {
    private static final String ADDRESS = "0x" + "11".repeat(20);

    @Test
    void aRequestToSendIsRefusedAsTheCallersFaultOrIsReadWithinBounds() throws IOException {
        String request = """
                {"jsonrpc": "2.0", "id": %s, "method": "eth_sendTransaction", "params": [{"from": "%s", %s}]}""";
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        request.formatted("1", ADDRESS, "\"input\": \"0x6000\", \"gasPrice\": 7, \"type\": \"0x0\""),
                        request.formatted("\"a\"", ADDRESS, """
                                "to": "%1$s", "value": "0x10", "data": "0x", "nonce": 1, "gas": "21000", "chainId": "0x7a69",
                                "maxFeePerGas": "0x9", "maxPriorityFeePerGas": "0x1", "authorizationList": [], "blobs": null,
                                "accessList": [{"address": "%1$s", "storageKeys": ["0x%2$s"]}]""".formatted(ADDRESS, "22".repeat(32)))));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        JsonNode request;
        try {
            request = Json.read(input, JsonNode.class);
        } catch (ApiException notJson) {
            return;
        }
        JsonNode id = RpcCall.idOf(request);
        assertThat(Json.readTrusted(Json.text(id), JsonNode.class)).isEqualTo(id);
        EvmTransactionFields sent;
        try {
            sent = RpcCall.read(request).takingAtMost(1).param(0, RpcCallFuzz::transaction);
        } catch (RpcError | ApiException refusal) {
            assertThat(RpcError.explain(refusal).code()).isIn(RpcError.INVALID_REQUEST, RpcError.INVALID_PARAMS);
            return;
        }
        assertThat(request.at("/params/0/authorizationList").size()).isZero();
        assertThat(sent.value()).isBetween(BigInteger.ZERO, Amounts.MAX);
        assertThat(sent.gasPrice() != null && sent.maxFeePerGas() != null).isFalse();
        EvmTransactionFields simulated = transaction(sent.toCall(ADDRESS));
        assertThat(simulated.to()).isEqualTo(sent.to());
        assertThat(simulated.value()).isEqualTo(sent.value());
        assertThat(simulated.data()).isEqualTo(sent.data());
    }

    private static EvmTransactionFields transaction(JsonNode json) {
        return EvmTransactionFields.read(json, "params[0]", EvmTransactionFields.Style.JSON_RPC);
    }
}
