package io.keystead.indexer.evm;

import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import io.netty.buffer.ByteBufInputStream;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.buffer.Buffer;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reads a block's native transfers from the node's traces, in whichever format it has. A failure is thrown, so that the
 * block is tried again, until it is plain that this block or this node will give none.
 */
final class Traces {
    private static final Logger LOG = Logger.getLogger(Traces.class);
    private static final int METHOD_NOT_FOUND = -32_601;
    private static final Set<Integer> METHOD_FORBIDDEN = Set.of(403, 404, 405);
    private static final Pattern NO_SUCH_METHOD = Pattern.compile(
            "method.*(not (found|exist|supported|allowed|available|enabled|whitelisted)|disabled|unsupported)"
                    + "|(unsupported|unknown).*method|namespace|\\b(tier|plan)\\b",
            Pattern.CASE_INSENSITIVE);

    /** With the follower's pauses between them, these take some six seconds. */
    static final int ATTEMPTS = 7;

    private static final int FAILED_BLOCKS_IN_A_ROW = 3;
    private static final Duration ASK_AGAIN_AFTER = Duration.ofMinutes(10);

    private final RpcClient rpc;
    private final Map<TraceFormat, Instant> missingUntil = new EnumMap<>(TraceFormat.class);
    private final Map<RpcRequest, CompletableFuture<Buffer>> prefetched = new HashMap<>();
    private @Nullable TraceFormat answeredIn;
    private long failingBlock = -1;
    private int failures;
    private int failedBlocks;

    Traces(RpcClient rpc) {
        this.rpc = rpc;
    }

    /** False while the node is known to have no traces. */
    synchronized boolean mayExist() {
        return format().isPresent();
    }

    /** Whether the node has given a trace since this process started. */
    synchronized boolean hasAnswered() {
        return answeredIn != null;
    }

    /** Sends the requests for blocks that are about to be read, so that a provider's latency is paid once for them all. */
    synchronized void prefetch(List<FullBlock> blocks) {
        prefetched.clear();
        format().filter(format -> format == answeredIn).ifPresent(format -> blocks.forEach(block -> {
            RpcRequest request = format.request(block.ref());
            prefetched.put(request, send(request).subscribeAsCompletionStage());
        }));
    }

    /** Empty if the node will not trace this block. */
    synchronized Optional<List<Transfer>> of(FullBlock block) {
        for (Optional<TraceFormat> format = format(); format.isPresent(); format = format()) {
            try {
                List<Transfer> transfers = request(format.get(), block);
                answeredIn = format.get();
                failedBlocks = 0;
                return Optional.of(transfers);
            } catch (NodeException | InconsistentNodeException e) {
                if (NodeException.isPruned(e)) {
                    return Optional.empty();
                }
                if (!lacksMethod(e)) {
                    giveUpOrThrow(format.get(), block.ref().number(), e);
                    return Optional.empty();
                }
                leaveOut(format.get());
            }
        }
        return Optional.empty();
    }

    @SuppressWarnings("deprecation") // The other ways out of a Buffer copy it.
    private List<Transfer> request(TraceFormat format, FullBlock block) {
        RpcRequest request = format.request(block.ref());
        CompletableFuture<Buffer> sent = prefetched.remove(request);
        Buffer reply = (sent != null ? Uni.createFrom().completionStage(sent) : send(request)).await().indefinitely();
        try {
            return format.transfers(new ByteBufInputStream(reply.getDelegate().getByteBuf()), block);
        } catch (IOException e) {
            throw new InconsistentNodeException("The node's traces are malformed");
        }
    }

    private Uni<Buffer> send(RpcRequest request) {
        return rpc.callRaw(request.method(), request.params().toArray());
    }

    /** A rate limit says nothing about the block, so it never counts towards giving up. */
    private void giveUpOrThrow(TraceFormat format, long block, RuntimeException failure) {
        if (failure instanceof NodeException e && e.kind() == NodeException.Kind.RATE_LIMITED) {
            throw failure;
        }
        failures = block == failingBlock ? failures + 1 : 1;
        failingBlock = block;
        if (failures < ATTEMPTS) {
            throw failure;
        }
        LOG.warnf(
                "Block %d of chain %d was not traced, so ether that contracts sent in it is missing: %s",
                block, rpc.chainId(), failure.getMessage());
        if (++failedBlocks >= FAILED_BLOCKS_IN_A_ROW) {
            failedBlocks = 0;
            leaveOut(format);
        }
    }

    private void leaveOut(TraceFormat format) {
        missingUntil.put(format, Instant.now().plus(ASK_AGAIN_AFTER));
    }

    private Optional<TraceFormat> format() {
        return Stream.of(TraceFormat.values())
                .filter(format -> Instant.now().isAfter(missingUntil.getOrDefault(format, Instant.MIN)))
                .findFirst();
    }

    private static boolean lacksMethod(RuntimeException failure) {
        return failure instanceof NodeException e
                && e.kind() != NodeException.Kind.RATE_LIMITED
                && (e.code() == METHOD_NOT_FOUND
                        || METHOD_FORBIDDEN.contains(e.httpStatus())
                        || NO_SUCH_METHOD.matcher(e.getMessage()).find());
    }
}
