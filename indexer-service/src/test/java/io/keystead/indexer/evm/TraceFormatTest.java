package io.keystead.indexer.evm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.indexer.chain.Transfer;
import io.keystead.platform.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFormatTest {
    /** Traces counts that as a reply which is not usable, where any other exception would stop the follower's round. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CALL_TREE | null
            CALL_TREE | {"result": [null]}
            CALL_TREE | {"result": [{"result": {"calls": [null]}}]}
            FLAT      | null
            FLAT      | {"result": [null]}
            """)
    void aNullInPlaceOfATraceIsAMalformedReply(TraceFormat format, String reply) {
        assertThatThrownBy(() -> read(format, reply)).isInstanceOf(IOException.class);
    }

    @Test
    void stepsThatStateNoDepthStillGetPositionsOfTheirOwn() throws IOException {
        String flat = TraceFormatFuzz.flatten(Json.MAPPER.readTree(TraceFormatFuzz.TREE));

        assertThat(read(TraceFormat.FLAT, flat.replace("traceAddress", "other")))
                .map(Transfer::batchIndex)
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates();
    }

    private static List<Transfer> read(TraceFormat format, String reply) throws IOException {
        return format.transfers(new ByteArrayInputStream(reply.getBytes(UTF_8)), TraceFormatFuzz.BLOCK);
    }
}
