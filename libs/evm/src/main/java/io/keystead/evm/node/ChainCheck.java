package io.keystead.evm.node;

import io.keystead.evm.node.NodeException.Kind;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether one URL has given the right chain id. */
final class ChainCheck {
    interface FailureHandler {
        void failed(NodeException error, @Nullable Duration retryAfter);
    }

    private final String method;
    private final BigInteger chainId;
    private final int urlNumber;
    private boolean passed;
    private boolean running;
    private @Nullable Long failedAt;

    ChainCheck(String method, BigInteger chainId, int urlNumber) {
        this.method = method;
        this.chainId = chainId;
        this.urlNumber = urlNumber;
    }

    String method() {
        return method;
    }

    boolean hasPassed() {
        return passed;
    }

    boolean isRunning() {
        return running;
    }

    /** After an outage, another node may be behind the URL. */
    void forget() {
        passed = false;
        failedAt = System.nanoTime();
    }

    boolean failedWithin(Duration time) {
        return !passed && failedAt != null && System.nanoTime() - failedAt < time.toNanos();
    }

    void run(Endpoint endpoint, Runnable onPass, FailureHandler onFailure) {
        running = true;
        HttpBatch request = new HttpBatch(1);
        request.add(new PendingCall(List.of(RpcRequest.of(method)), false));
        var reply = endpoint.post(request);
        reply.map(this::servedChain).onComplete(served -> {
            running = false;
            passed = chainId.equals(served.result());
            if (passed) {
                onPass.run();
            } else {
                forget();
                onFailure.failed(
                        served.succeeded() ? wrongChain(served.result()) : asOutage(served.cause()),
                        reply.succeeded() ? reply.result().retryAfter() : null);
            }
        });
    }

    private BigInteger servedChain(Reply reply) {
        return Quantity.parse(reply.results(List.of(method)).get(0).value());
    }

    private NodeException wrongChain(BigInteger served) {
        return new NodeException(
                Kind.UNREACHABLE, "Node %d serves chain %d, not chain %d".formatted(urlNumber, served, chainId));
    }

    private static NodeException asOutage(Throwable failure) {
        return failure instanceof NodeException known && known.kind() != Kind.REFUSED
                ? known
                : new NodeException(Kind.UNREACHABLE, "The node does not give its chain id: " + failure.getMessage());
    }
}
