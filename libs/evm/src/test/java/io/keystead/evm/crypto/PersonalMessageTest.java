package io.keystead.evm.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Viem;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PersonalMessageTest {
    static Stream<Named<JsonNode>> vectors() {
        return Json.vectors("messages.json");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void matchesTheVectors(JsonNode vector) {
        assertThat(Bytes.of(PersonalMessage.digest(vector.path("message").asText())))
                .hasToString(vector.path("hash").asText());
    }

    @Property(tries = 100, seed = "1")
    void anyTextIsHashedAsViemHashesItEvenWithHalfASurrogatePair(@ForAll Random random) {
        int[] units = random.ints(random.nextInt(40), 0, 0x10000)
                .map(unit -> unit % 3 == 0 ? 0xd800 + unit % 0x800 : unit)
                .toArray();

        assertThat(Bytes.of(PersonalMessage.digest(new String(units, 0, units.length))))
                .isEqualTo(Viem.bytes("hashMessage", (Object) units));
    }

    @Property(tries = 50, seed = "1")
    void anyBytesAreHashedAsViemHashesThem(@ForAll byte[] message) {
        assertThat(Bytes.of(PersonalMessage.digestOfBytes(Bytes.of(message))))
                .isEqualTo(Viem.bytes("hashBytes", Bytes.of(message)));
    }
}
