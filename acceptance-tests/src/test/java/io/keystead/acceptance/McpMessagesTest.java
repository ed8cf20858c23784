package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages that no MCP client library would send. */
@AcceptanceTest
class McpMessagesTest {
    private final Keystead keystead;

    McpMessagesTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "1", "\"x\"", "[]", "[null]", "{"})
    void aBodyThatIsNotOneMessageIsRefused(String body) {
        assertThat(send(body).outcome()).isEqualTo("WebrpcBadRequest");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tools/call       | null                                            | params
            tools/call       | [null, null]                                    | params
            tools/call       | {}                                              | params.name
            tools/call       | {"name": null}                                  | params.name
            tools/call       | {"name": "list_networks", "arguments": "x"}     | params.arguments
            initialize       | {"protocolVersion": "2025-11-25"}               | params.clientInfo
            initialize       | {"protocolVersion": [], "clientInfo": 1}        | params.protocolVersion
            logging/setLevel | {}                                              | params.level
            """)
    void aMissingOrMistypedFieldIsNamed(String method, String params, String field) {
        Reply reply = call(method, params);

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.error().at("/details/field").asText()).isEqualTo(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"prompts/get", "resources/read", "completion/complete", "notifications/initialized", "q/close"})
    void aRequestForAnythingButToolsIsAnUnknownMethod(String method) {
        assertThat(call(method, "null").ok().at("/error/code").asInt()).isEqualTo(-32601);
    }

    @Test
    void aNullArgumentCountsAsLeftOut() {
        String params = """
                {"name": "list_balances", "_meta": 1, "arguments": {"address": "%s", "cursor": null}}""";

        assertThat(call("tools/call", params.formatted(Chain.newAddress())).ok().at("/result/structuredContent"))
                .isNotEmpty();
    }

    private Reply call(String method, String params) {
        return send("{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"%s\", \"params\": %s}".formatted(method, params));
    }

    private Reply send(String body) {
        return Request.post("/mcp", body).as(Keystead.DEV).sendTo(keystead.url());
    }
}
