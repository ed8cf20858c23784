package io.keystead.signing.reads;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.RpcClient;
import io.keystead.platform.background.Contexts;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** One audience's client of one network. Reads whose replies can be large go one at a time, which bounds the memory that they take. */
final class Forwarder {
    private static final int MAX_LARGE_WAITING = 200;

    private final RpcClient node;
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private int waiting;

    Forwarder(RpcClient node) {
        this.node = node;
    }

    RpcClient node() {
        return node;
    }

    synchronized Uni<JsonNode> inTurn(Instant deadline, Uni<JsonNode> read) {
        if (waiting >= MAX_LARGE_WAITING) {
            throw busy();
        }
        waiting++;
        CompletableFuture<Void> before = last;
        var done = new CompletableFuture<Void>();
        last = before.thenCompose(turn -> done);
        return Contexts.resumeHere(Uni.createFrom().completionStage(before.copy()))
                .chain(() -> Instant.now().isAfter(deadline) ? Uni.createFrom().<JsonNode>failure(busy()) : read)
                .onTermination()
                .invoke(() -> leave(done));
    }

    private void leave(CompletableFuture<Void> done) {
        synchronized (this) {
            waiting--;
        }
        done.complete(null);
    }

    private static RpcError busy() {
        return new RpcError(RpcError.LIMIT_EXCEEDED, "Too many large reads are waiting. Try again shortly.");
    }
}
