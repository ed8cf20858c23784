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
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads a block's native transfers from the node's traces, in whichever format it has. */
final class Traces {
    private static final Logger LOG = Logger.getLogger(Traces.class);
    private static final int METHOD_NOT_FOUND = -32_601;
    private static final Set<Integer> METHOD_FORBIDDEN = Set.of(403, 404, 405);
    private static final Pattern NO_SUCH_METHOD = Pattern.compile(
            "method.*(not (found|exist|supported|allowed|available|enabled|whitelisted)|disabled|unsupported)"
                    + "|(unsupported|unknown).*method|namespace|\\b(tier|plan)\\b",
            Pattern.CASE_INSENSITIVE);

    private static final Duration MISSING_FOR = Duration.ofMinutes(10);

    /** Anyone can make a trace as big as a reply may be, so few are in memory at once. */
    private static final int IN_FLIGHT = 2;

    private final RpcClient rpc;
    private final Duration pauseAfterTrouble;
    private final Map<TraceFormat, Instant> missingUntil = new EnumMap<>(TraceFormat.class);
    private final Map<RpcRequest, CompletableFuture<Buffer>> prefetched = new HashMap<>();
    private Instant pausedUntil = Instant.MIN;
    private @Nullable TraceFormat answeredIn;
    private Instant askForClientAt = Instant.MIN;

    private interface Reader {
        List<Transfer> read(InputStream reply) throws IOException;
    }

    /** After a trace that is too big or gets no answer, none is asked for during {@code pauseAfterTrouble}. */
    Traces(RpcClient rpc, Duration pauseAfterTrouble) {
        this.rpc = rpc;
        this.pauseAfterTrouble = pauseAfterTrouble;
    }

    /** False only if the node has never given a trace, and says that it has no such methods. */
    synchronized boolean mayExist() {
        return answeredIn != null || !formats().isEmpty();
    }

    /** Whether the node has given a trace since this process started. */
    synchronized boolean hasAnswered() {
        return answeredIn != null;
    }

    /** Asks for the first of the blocks that are read next, so that a provider's latency overlaps. */
    synchronized void prefetch(List<FullBlock> blocks) {
        TraceFormat format = answeredIn;
        List<RpcRequest> wanted = format != null && formats().contains(format) && !isPaused()
                ? blocks.stream()
                        .limit(IN_FLIGHT)
                        .map(block -> format.request(block.ref()))
                        .toList()
                : List.of();
        prefetched.keySet().retainAll(wanted);
        wanted.forEach(request ->
                prefetched.computeIfAbsent(request, each -> send(each).subscribeAsCompletionStage()));
    }

    /** Empty if the node does not trace this block now. Only a rate limit is thrown, since waiting is its cure. */
    synchronized Optional<List<Transfer>> of(FullBlock block) {
        try {
            return inAnyFormat(format -> read(format.request(block.ref()), reply -> format.transfers(reply, block)));
        } catch (NodeException e) {
            if (!NodeException.isTooBig(e)) {
                throw e;
            }
            pausedUntil = Instant.now().plus(pauseAfterTrouble);
            return Optional.empty();
        }
    }

    /** The same for one transaction, but it also throws if the trace is too big. */
    synchronized Optional<List<Transfer>> of(FullBlock block, int transaction) {
        return inAnyFormat(format -> read(
                format.requestForTransaction(block.transactions().get(transaction)),
                reply -> format.transfersOfTransaction(reply, block, transaction)));
    }

    private Optional<List<Transfer>> inAnyFormat(Function<TraceFormat, List<Transfer>> request) {
        if (isPaused()) {
            return Optional.empty();
        }
        avoidCallTreesOnAnvil();
        for (TraceFormat format : formats()) {
            try {
                List<Transfer> transfers = request.apply(format);
                answeredIn = format;
                return Optional.of(transfers);
            } catch (NodeException e) {
                failed(format, e);
            } catch (InconsistentNodeException e) {
                LOG.debug("A trace was not usable", e);
            }
        }
        return Optional.empty();
    }

    /** anvil 1.7 deadlocks if it mines a block just as it starts a {@code debug_trace} call. Its flat traces are safe. */
    private void avoidCallTreesOnAnvil() {
        if (Instant.now().isBefore(askForClientAt)) {
            return;
        }
        try {
            if (rpc.call("web3_clientVersion").await().indefinitely().asText().startsWith("anvil/")) {
                missingUntil.put(TraceFormat.CALL_TREE, Instant.MAX);
            }
            askForClientAt = Instant.MAX;
        } catch (NodeException e) {
            if (e.kind() == NodeException.Kind.RATE_LIMITED) {
                throw e;
            }
            LOG.debug("The node did not name its client", e);
            askForClientAt = Instant.now().plus(MISSING_FOR);
        }
    }

    private void failed(TraceFormat format, NodeException failure) {
        if (failure.kind() == NodeException.Kind.RATE_LIMITED || NodeException.isTooBig(failure)) {
            throw failure;
        }
        LOG.debug("A trace failed", failure);
        if (!NodeException.isPruned(failure) && lacksMethod(failure)) {
            missingUntil.put(format, Instant.now().plus(MISSING_FOR));
        } else if (failure.kind() == NodeException.Kind.UNREACHABLE) {
            pausedUntil = Instant.now().plus(pauseAfterTrouble);
        }
    }

    @SuppressWarnings("deprecation") // The other ways out of a Buffer copy it.
    private List<Transfer> read(RpcRequest request, Reader reader) {
        CompletableFuture<Buffer> sent = prefetched.remove(request);
        Buffer reply = (sent != null ? Uni.createFrom().completionStage(sent) : send(request))
                .await()
                .indefinitely();
        try {
            return reader.read(new ByteBufInputStream(reply.getDelegate().getByteBuf()));
        } catch (IOException e) {
            throw new InconsistentNodeException("The node's traces are malformed");
        }
    }

    private Uni<Buffer> send(RpcRequest request) {
        return rpc.callRaw(request.method(), request.params().toArray());
    }

    private boolean isPaused() {
        return Instant.now().isBefore(pausedUntil);
    }

    /** The format that answered last comes first. */
    private List<TraceFormat> formats() {
        return Stream.of(TraceFormat.values())
                .filter(format -> Instant.now().isAfter(missingUntil.getOrDefault(format, Instant.MIN)))
                .sorted(Comparator.comparing(format -> format != answeredIn))
                .toList();
    }

    private static boolean lacksMethod(NodeException failure) {
        return failure.code() == METHOD_NOT_FOUND
                || METHOD_FORBIDDEN.contains(failure.httpStatus())
                || NO_SUCH_METHOD.matcher(failure.getMessage()).find();
    }
}
