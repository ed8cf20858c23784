package io.keystead.evm.typeddata;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.testing.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import org.junit.jupiter.api.Test;

public class TypedDataFuzz {
    @Test
    void aDocumentIsRefusedOrWhatIsShownOfItHasItsDigest() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Json.vectors("typed-data.json")
                        .map(vector -> vector.getPayload().get("typedData").toString()));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        TypedData data;
        try {
            data = TypedData.parse(Json.MAPPER.readTree(input));
        } catch (IOException | InvalidValueException refused) {
            return;
        }
        JsonNode shown = data.signedValues();
        ObjectNode rebuilt = (ObjectNode) data.json();
        rebuilt.set("domain", shown.get("domain"));
        rebuilt.set("message", shown.path("message").get(data.primaryType()));
        assertThat(TypedData.parse(rebuilt).digest()).isEqualTo(data.digest());
    }
}
