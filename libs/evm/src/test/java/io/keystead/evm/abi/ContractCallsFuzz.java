package io.keystead.evm.abi;

import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Function;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.testing.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import org.junit.jupiter.api.Test;

public class ContractCallsFuzz {
    @Test
    void aCallIsRefusedOrDecodesToWhatEncodesTheSame() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Json.vectors("abi-calls.json")
                        .map(vector -> Json.MAPPER
                                .createArrayNode()
                                .add(vector.getPayload().get("method"))
                                .add(vector.getPayload().get("args"))
                                .toString()));
    }

    /** The input is {@code [method, args]}. */
    public static void fuzzerTestOneInput(byte[] input) {
        String method;
        Bytes data;
        try {
            JsonNode call = Json.MAPPER.readTree(input);
            method = call.path(0).asText();
            data = ContractCalls.encode(
                    method,
                    call.path(1)
                            .valueStream()
                            .map(arg ->
                                    new ContractCalls.Argument(arg.path("type").textValue(), arg.get("value")))
                            .toList());
        } catch (IOException | InvalidValueException refused) {
            return;
        }
        Function function = Signatures.function(method);
        assertThat(data.length()).isLessThanOrEqualTo(ContractCalls.MAX_DATA_BYTES);
        assertThat(function.encodeCall(function.decodeCall(data.toArray())).array())
                .isEqualTo(data.toArray());
    }
}
