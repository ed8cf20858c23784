package io.keystead.starknet.typeddata;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Vectors;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import org.junit.jupiter.api.Test;

public class Snip12Fuzz {
    @Test
    void aDocumentIsRefusedOrWhatIsShownOfItHasItsHash() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Vectors.cases("typed-data")
                        .map(vector -> vector.getPayload().get("typedData").toString()));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        JsonNode document;
        Snip12 parsed;
        try {
            document = Vectors.JSON.readTree(input);
            parsed = Snip12.parse(document);
        } catch (IOException | InvalidValueException refused) {
            return;
        }
        SignedDomain.of(document, parsed).namesAnotherChainThan(Felt.ZERO);
        SignedValues shown = SignedValues.of(document, parsed);
        ObjectNode rebuilt = document.deepCopy();
        // The revision chooses the hash function even where the domain's type does not declare it.
        rebuilt.putObject("domain").put("revision", parsed.revision()).setAll((ObjectNode) shown.domain());
        rebuilt.set("message", shown.message());
        assertThat(Snip12.parse(rebuilt)).isEqualTo(parsed);
    }
}
