package io.keystead.signing.chains.starknet;

import static io.keystead.signing.chains.starknet.CosignerRequests.felt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.ArgentSession;
import io.keystead.starknet.typeddata.Snip12;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CosignerRequestsTest {
    private static final Instant NOW = Instant.ofEpochSecond(1_790_100_000);

    static Stream<Named<JsonNode>> vectors() throws IOException {
        try (InputStream file = CosignerRequestsTest.class.getResourceAsStream("/vectors/sessions.json")) {
            return Json.MAPPER
                    .readTree(file)
                    .get("cases")
                    .valueStream()
                    .map(each -> Named.of(each.get("name").asText(), each));
        }
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void everyHashIsTheOneThatXSessionsGives(JsonNode vector) {
        Snip12 data = Snip12.parse(vector.get("typedData"));
        ArgentSession session = ArgentSession.read(vector.get("typedData"), data, felt(vector, "chainId"))
                .orElseThrow();
        Felt sessionHash = data.hash(felt(vector, "account"));
        JsonNode request = vector.at("/transaction/cosigner/request");
        boolean cache = request.at("/session/cacheAuthorisation").asBoolean();

        CosignerRequests.Use sent = CosignerRequests.transaction(request.get("transaction"));
        CosignerRequests.Use outside = CosignerRequests.outsideExecution(outside(vector), NOW);

        assertThat(sessionHash).isEqualTo(felt(vector, "sessionHash"));
        assertThat(session.keyGuid()).isEqualTo(ArgentSession.guidOf(felt(vector.get("sessionKey"), "publicKey")));
        assertThat(ArgentSession.useHash(sent.hash(), sessionHash, cache))
                .isEqualTo(felt(vector.get("transaction"), "signedHash"));
        assertThat(ArgentSession.useHash(outside.hash(), sessionHash, cache))
                .isEqualTo(felt(vector.get("outsideExecution"), "signedHash"));
        assertThat(outside.calls()).isEqualTo(sent.calls());
        assertThat(ArgentSession.read(vector.get("typedData"), data, Felt.ofText("SN_OTHER")))
                .isEmpty();
    }

    @Test
    void anOutsideExecutionOfAnotherVersionIsRefused() throws IOException {
        JsonNode request = outside(vectors().findFirst().orElseThrow().getPayload());
        ((ObjectNode) request.at("/message/domain")).put("version", "1");

        assertThatThrownBy(() -> CosignerRequests.outsideExecution(request, NOW))
                .hasMessage("message is not an OutsideExecution of SNIP-9 version 2");
    }

    @Test
    void calldataIsReadAsCallsOnlyIfItEncodesBackTheSame() {
        var random = new Random(8);
        int read = 0;
        for (int round = 0; round < 20_000; round++) {
            List<Felt> felts = random.ints(random.nextInt(9), 0, 4)
                    .mapToObj(i -> i == 3 ? Felt.of(1L << 32) : Felt.of(i))
                    .toList();
            try {
                assertThat(StarknetCall.encode(StarknetCall.decode(felts))).isEqualTo(felts);
                read++;
            } catch (InvalidValueException refusal) {
                assertThat(refusal).hasMessageContaining("is not a list");
            }
        }
        assertThat(read).isBetween(500, 5000);
    }

    private static JsonNode outside(JsonNode vector) {
        return Json.MAPPER.valueToTree(
                Map.of("accountAddress", vector.get("account"), "message", vector.at("/outsideExecution/typedData")));
    }
}
