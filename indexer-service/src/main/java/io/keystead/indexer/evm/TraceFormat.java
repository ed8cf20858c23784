package io.keystead.indexer.evm;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The two ways in which nodes trace a block. Each gives the transfers that took effect, in the order they were made. */
enum TraceFormat {
    /** geth's callTracer: a tree of calls for each transaction. */
    CALL_TREE {
        @Override
        RpcRequest request(BlockRef block) {
            return RpcRequest.of("debug_traceBlockByHash", block.hash(), CALL_TRACER);
        }

        @Override
        RpcRequest requestForTransaction(Id transaction) {
            return RpcRequest.of("debug_traceTransaction", transaction, CALL_TRACER);
        }

        @Override
        List<Transfer> transfersOfTransaction(InputStream reply, FullBlock block, int transaction) throws IOException {
            return ofTree(read(reply, Traced.class), block, transaction);
        }

        @Override
        List<Transfer> transfers(InputStream reply, FullBlock block) throws IOException {
            List<Traced> traced = read(reply, TreeReply.class).result();
            require(traced != null && traced.size() == block.transactions().size(), block);
            List<Transfer> transfers = new ArrayList<>();
            for (int i = 0; i < block.transactions().size(); i++) {
                transfers.addAll(ofTree(requireNonNull(traced).get(i), block, i));
            }
            return transfers;
        }
    },

    /** Parity's trace module: one flat list, in which a call comes before the calls that it made. */
    FLAT {
        @Override
        RpcRequest request(BlockRef block) {
            return RpcRequest.of("trace_block", Quantity.hex(block.number()));
        }

        @Override
        RpcRequest requestForTransaction(Id transaction) {
            return RpcRequest.of("trace_transaction", transaction);
        }

        @Override
        List<Transfer> transfersOfTransaction(InputStream reply, FullBlock block, int transaction) throws IOException {
            List<Step> steps = read(reply, FlatReply.class).result();
            return ofSteps(steps == null ? List.of() : steps, block, transaction);
        }

        @Override
        List<Transfer> transfers(InputStream reply, FullBlock block) throws IOException {
            List<Step> steps = read(reply, FlatReply.class).result();
            require(steps != null, block);
            Map<Integer, List<Step>> byTransaction = requireNonNull(steps).stream()
                    .filter(step -> step.transactionPosition() != null && step.transactionHash() != null)
                    .collect(Collectors.groupingBy(step -> requireNonNull(step.transactionPosition())));
            List<Transfer> transfers = new ArrayList<>();
            for (int i = 0; i < block.transactions().size(); i++) {
                transfers.addAll(ofSteps(byTransaction.getOrDefault(i, List.of()), block, i));
            }
            return transfers;
        }
    };

    private static final Map<String, String> CALL_TRACER = Map.of("tracer", "callTracer");

    /** Calls nest 1,024 deep, and each takes two levels of JSON. */
    private static final int MAX_DEPTH = 2_100;

    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    /** A delegate call shows its caller's value, and moves none. */
    private static final Set<String> MOVES_VALUE = Set.of("call", "create", "create2", "selfdestruct", "suicide");

    record TreeReply(@Nullable List<Traced> result) {}

    record Traced(@Nullable String txHash, @Nullable Frame result) {}

    record Frame(
            @Nullable String type,
            @Nullable String from,
            @Nullable String to,
            @Nullable String value,
            @Nullable String error,
            @Nullable List<Frame> calls) {}

    record FlatReply(@Nullable List<Step> result) {}

    record Step(
            @Nullable String type,
            @Nullable Action action,
            @Nullable Created result,
            @Nullable String error,
            @Nullable List<Integer> traceAddress,
            @Nullable String blockHash,
            @Nullable String transactionHash,
            @Nullable Integer transactionPosition) {}

    /** The last three fields are those of a self-destruct. */
    record Action(
            @Nullable String callType,
            @Nullable String from,
            @Nullable String to,
            @Nullable String value,
            @Nullable String address,
            @Nullable String refundAddress,
            @Nullable String balance) {}

    record Created(@Nullable String address) {}

    abstract RpcRequest request(BlockRef block);

    abstract List<Transfer> transfers(InputStream reply, FullBlock block) throws IOException;

    abstract RpcRequest requestForTransaction(Id transaction);

    abstract List<Transfer> transfersOfTransaction(InputStream reply, FullBlock block, int transaction)
            throws IOException;

    private static <T> T read(InputStream reply, Class<T> type) throws IOException {
        T value = JSON.readValue(reply, type);
        if (value == null) {
            throw new IOException("The reply is null");
        }
        return value;
    }

    private static List<Transfer> ofTree(Traced traced, FullBlock block, int transaction) {
        require(
                traced.result() != null && (traced.txHash() == null || isAt(block, transaction, traced.txHash())),
                block);
        List<Transfer> found = new ArrayList<>();
        walk(requireNonNull(traced.result()), true, block, transaction, found);
        return found;
    }

    /** A call that fails undoes the calls that it made. */
    private static void walk(Frame frame, boolean outermost, FullBlock block, int transaction, List<Transfer> found) {
        if (failed(frame.error())) {
            return;
        }
        if (movesValue(frame.type())) {
            block.transfer(transaction, outermost ? 0 : found.size() + 1, frame.from(), frame.to(), frame.value())
                    .ifPresent(found::add);
        }
        if (frame.calls() != null) {
            frame.calls().forEach(inner -> walk(inner, false, block, transaction, found));
        }
    }

    private static List<Transfer> ofSteps(List<Step> steps, FullBlock block, int transaction) {
        require(
                !steps.isEmpty()
                        && isAt(block, transaction, steps.get(0).transactionHash())
                        && block.ref()
                                .hash()
                                .toString()
                                .equalsIgnoreCase(steps.get(0).blockHash()),
                block);
        List<Transfer> found = new ArrayList<>();
        int failedAtDepth = Integer.MAX_VALUE;
        for (Step step : steps) {
            int depth = step.traceAddress() == null ? 0 : step.traceAddress().size();
            if (depth > failedAtDepth) {
                continue;
            }
            failedAtDepth = failed(step.error()) ? depth : Integer.MAX_VALUE;
            Action action = step.action();
            if (failed(step.error())
                    || action == null
                    || !movesValue(action.callType() != null ? action.callType() : step.type())) {
                continue;
            }
            int position = depth == 0 && found.isEmpty() ? 0 : found.size() + 1;
            String created = step.result() == null ? null : step.result().address();
            String to = action.to() != null ? action.to() : created;
            (action.refundAddress() != null
                            ? block.transfer(
                                    transaction, position, action.address(), action.refundAddress(), action.balance())
                            : block.transfer(transaction, position, action.from(), to, action.value()))
                    .ifPresent(found::add);
        }
        return found;
    }

    private static boolean failed(@Nullable String error) {
        return error != null && !error.isEmpty();
    }

    private static boolean movesValue(@Nullable String type) {
        return type != null && MOVES_VALUE.contains(type.toLowerCase(Locale.ROOT));
    }

    private static boolean isAt(FullBlock block, int transaction, @Nullable String hash) {
        return block.transactions().get(transaction).toString().equalsIgnoreCase(hash);
    }

    private static void require(boolean matches, FullBlock block) {
        if (!matches) {
            throw new InconsistentNodeException(
                    "The node's traces are not those of block " + block.ref().number());
        }
    }
}
