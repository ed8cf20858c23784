package io.keystead.bench.cost;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.time.Duration;

/** Puts a hosted provider's latency and cap on log ranges before the chain, and gives the chain its long past. */
final class HostedProvider {
    static final Duration LATENCY = Duration.ofMillis(100);
    static final int RANGE_CAP = 2_000;

    private HostedProvider() {}

    static FaultProxy before(Anvil anvil) {
        JsonNode first = anvil.rpc("eth_getBlockByNumber", "0x" + Long.toHexString(CostChain.PAST_BLOCKS), false);
        FaultProxy proxy = FaultProxy.before(anvil.url());
        proxy.provider().latency(LATENCY);
        proxy.intercept(HostedProvider::capRange);
        proxy.intercept(request -> pastBlock(request, first));
        return proxy;
    }

    private static Fault capRange(FaultProxy.Request request) {
        JsonNode filter = request.params().path(0);
        boolean tooWide = request.is("eth_getLogs")
                && filter.has("fromBlock")
                && number(filter.path("toBlock")) - number(filter.path("fromBlock")) >= RANGE_CAP;
        return tooWide ? Fault.error(-32602, "block range is too wide: the maximum is " + RANGE_CAP) : Fault.pass();
    }

    /** anvil would need minutes to mine the past, so its chain starts at a high number, and earlier blocks are empty copies. */
    private static Fault pastBlock(FaultProxy.Request request, JsonNode first) {
        long number =
                request.is("eth_getBlockByNumber") ? number(request.params().path(0)) : Long.MAX_VALUE;
        if (number >= CostChain.PAST_BLOCKS) {
            return Fault.pass();
        }
        ObjectNode block = first.deepCopy();
        block.put("number", "0x" + Long.toHexString(number))
                .put("hash", "0x%064x".formatted(number + 1))
                .put("parentHash", "0x%064x".formatted(number))
                .put(
                        "timestamp",
                        "0x" + Long.toHexString(number(first.get("timestamp")) - CostChain.PAST_BLOCKS + number));
        return Fault.rewrite(reply -> reply.set("result", block));
    }

    /** A tag such as {@code latest} is later than any number. */
    private static long number(JsonNode block) {
        return block.asText().startsWith("0x") ? Long.decode(block.asText()) : Long.MAX_VALUE;
    }
}
