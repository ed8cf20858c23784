package io.keystead.signing.reads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import org.junit.jupiter.api.Test;

class RpcCallTest {
    @Test
    void anIdThatCannotBeRepeatedIsRefused() {
        JsonNode request =
                Json.readTrusted("{\"jsonrpc\": \"2.0\", \"id\": 1e999, \"method\": \"eth_chainId\"}", JsonNode.class);

        assertThat(RpcCall.idOf(request).isNull()).isTrue();
        assertThatThrownBy(() -> RpcCall.read(request)).hasMessageStartingWith("id must be");
    }
}
