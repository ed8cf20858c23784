package io.keystead.signing.signatures;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.signing.signatures.EvmTransactionFields.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EvmTransactionFieldsTest {
    private static final String ADDRESS = "0x" + "ab".repeat(20);
    private static final List<String> FIELDS = List.of(
            "from",
            "value",
            "data",
            "input",
            "chainId",
            "nonce",
            "gas",
            "type",
            "gasPrice",
            "maxFeePerGas",
            "maxPriorityFeePerGas",
            "accessList",
            "authorizationList");
    private static final List<Object> VALUES = List.of(
            0,
            1,
            2,
            -1,
            1.5,
            1e30,
            true,
            "",
            "0x",
            "0x1",
            "0x02",
            "7",
            ADDRESS,
            "0x" + "f".repeat(65),
            List.of(),
            List.of(3),
            List.of(Map.of("address", ADDRESS, "storageKeys", List.of())),
            Map.of());

    @Test
    void anyTransactionIsReadOrRefusedByNameInBothStyles() {
        var random = new Random(1);
        int read = 0;
        for (int i = 0; i < 2000; i++) {
            Map<String, Object> fields = new HashMap<>(Map.of("to", ADDRESS));
            for (int more = random.nextInt(4); more > 0; more--) {
                fields.put(FIELDS.get(random.nextInt(FIELDS.size())), VALUES.get(random.nextInt(VALUES.size())));
            }
            Optional<String> rpc = outcome(fields, Style.JSON_RPC);
            assertThat(outcome(fields, Style.SNAKE_CASE)).as("%s", fields).isEqualTo(rpc);
            read += rpc.isPresent() ? 1 : 0;
        }
        assertThat(read).isBetween(500, 1500);
    }

    @Test
    void aQuantityMayBeANumberOrAStringInDecimalOrHex() {
        for (Object written : List.of(255, "255", "0xff", "0XFF", " 0x00ff ")) {
            JsonNode json = Json.MAPPER.valueToTree(Map.of("to", ADDRESS, "gas_limit", written));
            assertThat(EvmTransactionFields.read(json, "tx", Style.SNAKE_CASE).gas())
                    .isEqualTo(255);
        }
    }

    /** What was read, apart from its names. It is empty if the transaction was refused. */
    private static Optional<String> outcome(Map<String, Object> fields, Style style) {
        var names = new EvmTransactionFields.Names("tx", style);
        ObjectNode json = Json.MAPPER.createObjectNode();
        fields.forEach((field, value) -> json.set(names.key(field), Json.MAPPER.valueToTree(value)));
        try {
            return Optional.of(
                    EvmTransactionFields.read(json, "tx", style).toString().replace(names.toString(), ""));
        } catch (ApiException refusal) {
            assertThat(refusal.body().status()).isEqualTo(400);
            assertThat(refusal.getMessage()).startsWith("tx.");
            return Optional.empty();
        }
    }
}
