package io.keystead.testbed;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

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

    private final NodeRpc node;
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

    /** State can be read only at this many of the latest blocks. */
    public ProviderLimits keptStates(int blocks) {
        keptStates = blocks;
        return this;
    }

    public synchronized int refusedBatches() {
        return refusedBatches;
    }

    public synchronized int rateLimitedRequests() {
        return rateLimitedRequests;
    }

    synchronized void reset() {
        latency(Duration.ZERO).batchCap(UNLIMITED).callsPerSecond(UNLIMITED).keptStates(UNLIMITED);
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

    Fault prunedState(FaultProxy.Request request) {
        Integer position = BLOCK_PARAMETER.get(request.method());
        if (keptStates == UNLIMITED || position == null) {
            return Fault.pass();
        }
        JsonNode block = request.params().path(position);
        String number = block.has("blockHash")
                ? node.rpc("eth_getBlockByHash", block.path("blockHash"), false)
                        .path("number")
                        .asText()
                : block.path("blockNumber").asText(block.asText());
        if (number.equals("finalized") || number.equals("safe") || number.equals("earliest")) {
            number = node.rpc("eth_getBlockByNumber", number, false)
                    .path("number")
                    .asText();
        }
        return number.matches("0x\\p{XDigit}{1,15}") && Long.decode(number) <= node.blockNumber() - keptStates
                ? Fault.error(-32000, "historical state is not available")
                : Fault.pass();
    }

    private static String error(String id, int code, String message) {
        return "{\"jsonrpc\":\"2.0\",\"id\":%s,\"error\":{\"code\":%d,\"message\":\"%s\"}}"
                .formatted(id, code, message);
    }
}
