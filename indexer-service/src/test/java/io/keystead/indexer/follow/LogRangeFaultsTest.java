package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nodes that refuse or cut short a range of logs. The tests only read the chain, so they share one. */
class LogRangeFaultsTest {
    private static final int MINTS = 12;

    @AutoClose
    private static final Rig rig = new Rig();

    /** One in every other block, and then enough blocks that these are read by range. */
    @BeforeAll
    static void mintOverOldBlocks() {
        String coin = rig.tokens.deploy("Coin");
        for (int i = 0; i < MINTS; i++) {
            rig.tokens.mint(coin, account(i), 1);
            rig.anvil.mine(1);
        }
        rig.anvil.mine(2 * Tip.DEPTH + MINTS);
    }

    @BeforeEach
    void emptyTheIndex() {
        rig.reset();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | -32005 | query returned more than 10000 results
            200 | -32602 | range 1000000 exceeds limit of 10000
            200 | -32602 | Log response size exceeded. this block range should work: [0x0, 0x87fe9]
            413 | -32614 | eth_getLogs is limited to a 10,000 range
            200 | -32602 | Query returned more than 10000 results. Try with this block range [0x0, 0x30f].
            200 | -32008 | Response is too big
            200 | -32602 | eth_getLogs is limited to 1024 block range
            200 | -32602 | query exceeds max block range 100000
            200 | -32602 | query exceeds max results 20000, retry with the range 23879634-23879696
            200 | -32603 | eth_getLogs range is too large, max is 1k blocks
            200 | 35     | ranges over 10000 blocks are not supported on freetier
            200 | -32000 | logs matched by query exceeds limit of 10000
            """)
    void aRefusedRangeIsShrunkAndNoBlockIsSkipped(int status, int code, String phrase) {
        var refusals = new AtomicInteger();
        rig.proxy.intercept(request -> {
            if (span(request) <= 5) {
                return Fault.pass();
            }
            refusals.incrementAndGet();
            return status == 200 ? Fault.error(code, phrase) : Fault.answer(status, error(code, phrase));
        });

        rig.catchUp();

        assertThat(refusals).hasPositiveValue();
        assertEveryMintIsStored();
    }

    @Test
    void aRateLimitUnderTheSameCodeDoesNotShrinkTheRange() {
        List<Long> spans = new CopyOnWriteArrayList<>();
        rig.proxy.intercept(request -> span(request) > 0 && spans.add(span(request)) && spans.size() <= 3
                ? Fault.answer(429, error(-32005, "project ID request rate exceeded"))
                : Fault.pass());

        rig.stepIgnoringNodeFailures(4);
        rig.catchUp();

        assertThat(spans.subList(0, 4)).containsOnly(spans.get(0));
        assertEveryMintIsStored();
    }

    @Test
    void aLaggingNodeThatLeavesOutItsMissingBlocksMovesNoCursorOverThem() {
        rig.proxy.intercept(request -> request.is("eth_getLogs")
                ? keepingLogs(log -> Long.decode(log.get("blockNumber").asText()) <= 8)
                : Fault.pass());

        rig.stepIgnoringNodeFailures(30);
        assertThat(rig.number("select block_number from cursors")).isLessThan(10);

        rig.proxy.reset();
        rig.catchUp();
        assertEveryMintIsStored();
    }

    @Test
    void aNodeThatSilentlyCapsItsRepliesLosesNothing() {
        rig.proxy.intercept(request -> {
            var kept = new AtomicInteger();
            return span(request) > 0 ? keepingLogs(log -> kept.incrementAndGet() <= 3) : Fault.pass();
        });

        rig.catchUp();

        assertEveryMintIsStored();
    }

    private void assertEveryMintIsStored() {
        assertThat(rig.balances()).hasSize(MINTS);
        assertThat(rig.number("select count(*) from transfers")).isEqualTo(MINTS);
    }

    private static long span(FaultProxy.Request request) {
        JsonNode filter = request.params().path(0);
        return request.is("eth_getLogs") && filter.has("fromBlock")
                ? Long.decode(filter.get("toBlock").asText())
                        - Long.decode(filter.get("fromBlock").asText())
                        + 1
                : 0;
    }

    private static Fault keepingLogs(Predicate<JsonNode> kept) {
        return Fault.rewrite(reply -> {
            List<JsonNode> logs = reply.get("result").valueStream().filter(kept).toList();
            reply.putArray("result").addAll(logs);
            return reply;
        });
    }

    private static String error(int code, String message) {
        return Json.text(Map.of("jsonrpc", "2.0", "id", 1, "error", Map.of("code", code, "message", message)));
    }
}
