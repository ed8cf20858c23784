package io.keystead.evm.node;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.node.NodeException.Kind;
import io.keystead.evm.testing.Json;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eth_getLogs | 200 | -32005 | query returned more than 10000 results           | REFUSED
            eth_getLogs | 429 | -32005 | project ID request rate exceeded                 | RATE_LIMITED
            eth_getLogs | 400 | -32602 | Log response size exceeded.                      | REFUSED
            eth_feeHistory | 200 | -32602 | invalid argument 0: invalid hex or decimal integer "rate limit" | REFUSED
            eth_call    | 200 | -32602 | invalid argument 1: invalid block "api key"        | REFUSED
            eth_getLogs | 413 | -32614 | eth_getLogs is limited to a 10,000 range         | REFUSED
            eth_getLogs | 200 | -32008 | Response is too big                              | REFUSED
            eth_getLogs | 500 | 0      | backend response too large                       | REFUSED
            eth_getLogs | 503 | 0      | no backend is currently healthy to serve traffic | REFUSED
            eth_getLogs | 200 | -32002 | request timed out                                | REFUSED
            eth_call    | 503 | 0      | no backend is currently healthy to serve traffic | UNREACHABLE
            eth_call    | 200 | -32002 | request timed out                                | UNREACHABLE
            eth_call    | 200 | 429    | Slow down                                        | RATE_LIMITED
            eth_call    | 200 | -32000 | execution aborted (timeout = 5s)                 | REFUSED
            eth_call    | 200 | 3      | execution reverted: rate limit exceeded          | REFUSED
            eth_call    | 500 | -32000 | execution reverted: upstream unavailable         | REFUSED
            eth_sendRawTransaction | 200 | -32603 | Internal error                        | UNREACHABLE
            eth_sendRawTransaction | 200 | -32000 | txpool is full, try again later       | REFUSED
            eth_sendRawTransaction | 200 | -32000 | INTERNAL_ERROR: nonce too low         | REFUSED
            eth_sendRawTransaction | 200 | -32603 | Internal error: already known         | REFUSED
            """)
    void codePhraseAndStatusAreReadTogether(String method, int status, int code, String message, Kind kind) {
        JsonNode error = Json.MAPPER.createObjectNode().put("code", code);

        assertThat(NodeErrors.classify(method, status, error, message).kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'code':3,'message':'execution reverted','data':'0xabcd'}                  | 0xabcd
            {'code':-32015,'message':'VM execution error.','data':'Reverted 0xabcd'}   | 0xabcd
            {'code':-32603,'message':'reverted','data':{'data':'0xabcd'}}              | 0xabcd
            {'code':-32000,'message':'execution reverted'}                             | 0x
            {'code':3,'message':'execution reverted','data':'0xabc'}                   | 0x
            {'code':-32000,'message':'out of gas','data':'0xabcd'}                     |
            """)
    void revertDataIsFoundWhereverANodePutsIt(String json, Bytes expected) {
        JsonNode error = Json.parse(json);

        assertThat(NodeErrors.classify(
                                "eth_call", 200, error, error.path("message").asText())
                        .revertData())
                .isEqualTo(Optional.ofNullable(expected));
    }
}
