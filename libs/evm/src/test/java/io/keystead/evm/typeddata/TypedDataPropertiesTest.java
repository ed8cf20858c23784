package io.keystead.evm.typeddata;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Samples;
import io.keystead.evm.testing.Viem;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TypedDataPropertiesTest {
    private static final int STRUCTS = 4;

    @Property(tries = 200, seed = "1")
    void anyDocumentIsHashedAsViemHashesIt(@ForAll Random random) {
        JsonNode document = document(new Samples(random));

        assertThat(Bytes.of(TypedData.parse(document).digest())).isEqualTo(Viem.bytes("hashTypedData", document));
    }

    @Property(tries = 1000, seed = "2")
    void aDamagedDocumentIsHashedOrRefusedByField(@ForAll Random random) {
        Samples samples = new Samples(random);
        JsonNode document = document(samples);
        samples.damage(document);
        try {
            assertThat(TypedData.parse(document).digest()).hasSize(32);
        } catch (InvalidValueException refusal) {
            assertThat(refusal.path()).matches("(types|primaryType|domain|message).*");
        }
    }

    private static JsonNode document(Samples samples) {
        Random random = samples.random();
        ObjectNode document = Json.MAPPER.createObjectNode().put("primaryType", "T" + (STRUCTS - 1));
        ObjectNode types = document.putObject("types");
        for (int struct = 0; struct < STRUCTS; struct++) {
            ArrayNode fields = types.putArray("T" + struct);
            for (int field = random.nextInt(4); field >= 0; field--) {
                String type = struct > 0 && random.nextInt(3) == 0 ? "T" + random.nextInt(struct) : samples.leafType();
                fields.addObject().put("name", "f" + field).put("type", type + samples.dimensions());
            }
        }
        ObjectNode domain = document.putObject("domain")
                .put("salt", samples.bytes(32).toString())
                .put("verifyingContract", samples.address().toString())
                .put("chainId", 1 + random.nextInt(100_000))
                .put("version", "1")
                .put("name", "App");
        domain.properties().removeIf(field -> random.nextBoolean());
        return document.set("message", struct(samples, types, "T" + (STRUCTS - 1)));
    }

    private static JsonNode struct(Samples samples, JsonNode types, String name) {
        ObjectNode value = Json.MAPPER.createObjectNode();
        for (JsonNode field : types.path(name)) {
            value.set(
                    field.path("name").asText(),
                    samples.value(field.path("type").asText(), inner -> struct(samples, types, inner)));
        }
        return value;
    }
}
