package io.keystead.testbed;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Makes a {@link FaultProxy} behave like a hosted provider. Each limit is off until it is set, and can be changed while
 * requests are arriving.
 *
 * <pre>{@code
 * proxy.provider().latency(Duration.ofMillis(100)).batchCap(10).callsPerSecond(25).keptStates(32);
 * }</pre>
 */
public final class ProviderLimits {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private static final long SECOND = 1_000_000_000;
    /** Where each method that reads state names its block. */
    private static final Map<String, Integer> BLOCK_PARAMETER = Map.of(
            "eth_getBalance", 1,
            "eth_getTransactionCount", 1,
            "eth_getCode", 1,
            "eth_call", 1,
            "eth_estimateGas", 1,
            "eth_simulateV1", 1,
            "eth_getStorageAt", 2);

    private static final Set<String> TRACES =
            Set.of("debug_traceBlockByNumber", "debug_traceBlockByHash", "trace_block");
    private static final Set<String> HISTORY =
            Set.of("eth_getBlockByNumber", "eth_getBlockByHash", "eth_getBlockReceipts");
    private static final int HASH_LENGTH = 66;

    private final NodeRpc node;
    private final AtomicInteger refusedStates = new AtomicInteger();
    private final AtomicInteger refusedTraces = new AtomicInteger();
    private final AtomicInteger refusedHistory = new AtomicInteger();
    private volatile long historyFrom;
    private volatile Duration latency = Duration.ZERO;
    private volatile int keptStates = UNLIMITED;
    private int batchCap = UNLIMITED;
    private int callsPerSecond = UNLIMITED;
    private long windowStart = System.nanoTime();
    private int callsInWindow;
    private int refusedBatches;
    private int rateLimitedRequests;

    ProviderLimits(NodeRpc node) {
        this.node = node;
    }

    /** Added to each HTTP request, half on the way in and half on the way out. */
    public ProviderLimits latency(Duration roundTrip) {
        latency = roundTrip;
        return this;
    }

    /** A longer batch is refused as geth does it, without saying what the cap is. */
    public synchronized ProviderLimits batchCap(int calls) {
        batchCap = calls;
        return this;
    }

    /** A request that would pass this within one second gets HTTP 429 and Retry-After. Each call of a batch counts. */
    public synchronized ProviderLimits callsPerSecond(int calls) {
        callsPerSecond = calls;
        return this;
    }

    /** State can be read only at this many of the latest blocks, and only blocks that build on those can be traced. */
    public ProviderLimits keptStates(int blocks) {
        keptStates = blocks;
        return this;
    }

    /** Earlier blocks, and their receipts and logs, are refused as geth does it after {@code prune-history}. */
    public ProviderLimits historyFrom(long block) {
        historyFrom = block;
        return this;
    }

    public int refusedStates() {
        return refusedStates.get();
    }

    public int refusedTraces() {
        return refusedTraces.get();
    }

    public int refusedHistory() {
        return refusedHistory.get();
    }

    public synchronized int refusedBatches() {
        return refusedBatches;
    }

    public synchronized int rateLimitedRequests() {
        return rateLimitedRequests;
    }

    synchronized void reset() {
        latency(Duration.ZERO).batchCap(UNLIMITED).callsPerSecond(UNLIMITED).keptStates(UNLIMITED);
        historyFrom = 0;
        List.of(refusedStates, refusedTraces, refusedHistory).forEach(count -> count.set(0));
        refusedBatches = 0;
        rateLimitedRequests = 0;
    }

    Duration oneWay() {
        return latency.dividedBy(2);
    }

    /** The provider's refusal of a whole HTTP request, if it passes a limit. */
    synchronized Optional<Fault.Answer> refusal(JsonNode body) {
        int calls = body.isArray() ? body.size() : 1;
        if (calls > batchCap) {
            refusedBatches++;
            String error = error(body.path(0).path("id").toString(), -32600, "batch too large");
            return Optional.of(new Fault.Answer(200, "[" + error + "]"));
        }
        long now = System.nanoTime();
        if (now - windowStart >= SECOND) {
            windowStart = now;
            callsInWindow = 0;
        }
        if (calls > callsPerSecond - callsInWindow) {
            rateLimitedRequests++;
            return Optional.of(new Fault.Answer(429, error("null", -32005, "Too many requests"), "1"));
        }
        callsInWindow += calls;
        return Optional.empty();
    }

    /** The node's refusal of one call, if it needs state or history that has been pruned. */
    Fault pruned(FaultProxy.Request request) {
        JsonNode first = request.params().path(0);
        Integer position = BLOCK_PARAMETER.get(request.method());
        if (position != null && lacksState(request.params().path(position), 0)) {
            refusedStates.incrementAndGet();
            return Fault.error(-32000, "historical state is not available");
        }
        // A trace runs the block again, on its parent's state.
        if (TRACES.contains(request.method()) && lacksState(first, 1)) {
            refusedTraces.incrementAndGet();
            return Fault.error(-32000, "required historical state unavailable (reexec=128)");
        }
        if ((HISTORY.contains(request.method()) && lacksHistory(first))
                || (request.is("eth_getLogs")
                        && lacksHistory(first.has("blockHash") ? first : first.path("fromBlock")))) {
            refusedHistory.incrementAndGet();
            return Fault.error(4444, "pruned history unavailable");
        }
        return Fault.pass();
    }

    private boolean lacksState(JsonNode block, int blocksBefore) {
        return keptStates != UNLIMITED
                && number(block).stream().anyMatch(number -> number - blocksBefore <= node.blockNumber() - keptStates);
    }

    private boolean lacksHistory(JsonNode block) {
        return historyFrom > 0 && number(block).stream().anyMatch(number -> number < historyFrom);
    }

    /** Empty for the latest block, and for a hash that the node does not know. */
    private OptionalLong number(JsonNode block) {
        String name = block.path("blockHash").asText(block.path("blockNumber").asText(block.asText()));
        if (name.length() == HASH_LENGTH) {
            name = node.rpc("eth_getBlockByHash", name, false).path("number").asText();
        } else if (name.equals("finalized") || name.equals("safe") || name.equals("earliest")) {
            name = node.rpc("eth_getBlockByNumber", name, false).path("number").asText();
        }
        return name.matches("0x\\p{XDigit}{1,15}") ? OptionalLong.of(Long.decode(name)) : OptionalLong.empty();
    }

    private static String error(String id, int code, String message) {
        return "{\"jsonrpc\":\"2.0\",\"id\":%s,\"error\":{\"code\":%d,\"message\":\"%s\"}}"
                .formatted(id, code, message);
    }
}
