package io.keystead.indexer.evm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.CompiledContract;
import io.keystead.evm.Keccak;
import io.keystead.evm.Words;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.Id;
import io.smallrye.mutiny.Uni;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jboss.logging.Logger;

/**
 * Makes many read-only calls to contracts in one eth_call, through CallBatch.sol. A node that does not run that gets
 * the calls one by one. No method blocks.
 */
public final class CallBatch {
    /** With the longest calldata, this many fit in the 49,152 bytes that EIP-3860 allows a constructor. */
    public static final int MAX_CALLS = 500;

    /** An answer has at least this many outputs, or all that were asked for. */
    static final int MIN_ANSWERED = 4;

    private static final Logger LOG = Logger.getLogger(CallBatch.class);
    private static final byte[] CODE =
            CompiledContract.load("CallBatch").creationCode().toArray();
    private static final int ANSWER = ByteBuffer.wrap("KSCB".getBytes(UTF_8)).getInt();

    /** Below the limit of EIP-7825, which some nodes also apply to calls. */
    private static final long GAS = 15_000_000;

    private static final int MAX_SINGLE_CALLS = 100;
    private static final Duration RETRY_AFTER = Duration.ofMinutes(10);

    private final RpcClient rpc;
    private volatile Instant unsupportedUntil = Instant.MIN;

    /** The data is hex, of at most 68 bytes. {@code 0x} asks for the contract's code hash. */
    public record Call(Id contract, String data) {
        static Call codeHash(Id contract) {
            return new Call(contract, "0x");
        }

        boolean isForCodeHash() {
            return data.length() == 2;
        }
    }

    public CallBatch(RpcClient rpc) {
        this.rpc = rpc;
    }

    /**
     * The outputs of the first calls: fewer than were asked for if there are too many, or if they use up the gas. An
     * output is empty if its contract failed. A failure of the node fails the whole.
     *
     * @param maxOutput longer outputs may be cut to this many bytes
     * @param block a tag such as {@code latest}, or an EIP-1898 object
     */
    public Uni<List<byte[]>> run(List<Call> calls, int maxOutput, Object block) {
        if (Instant.now().isBefore(unsupportedUntil)) {
            return oneByOne(calls, block);
        }
        List<Call> some = calls.subList(0, Math.min(calls.size(), MAX_CALLS));
        return together(some, maxOutput, block)
                .onFailure(failure -> NodeException.isRefusal(failure) && !NodeException.isPruned(failure))
                .recoverWithUni(() -> afterRefusal(some, maxOutput, block));
    }

    /** The refusal was about the batch only if the node answers a plain call at that block, and then refuses again. */
    private Uni<List<byte[]>> afterRefusal(List<Call> calls, int maxOutput, Object block) {
        return oneByOne(calls.subList(0, 1), block)
                .chain(() -> together(calls, maxOutput, block)
                        .onFailure(NodeException::isRefusal)
                        .recoverWithUni(refusal -> {
                            unsupportedUntil = Instant.now().plus(RETRY_AFTER);
                            LOG.warnf(
                                    "The node of chain %d does not run many token calls in one, so each is sent by itself: %s",
                                    rpc.chainId(), refusal.getMessage());
                            return oneByOne(calls, block);
                        }));
    }

    private Uni<List<byte[]>> together(List<Call> calls, int maxOutput, Object block) {
        return rpc.call("eth_call", Map.of("data", encode(calls, maxOutput), "gas", Quantity.hex(GAS)), block)
                .onItemOrFailure()
                .transformToUni((returned, failure) -> {
                    if (failure == null) {
                        return Uni.createFrom().failure(new NodeException(NodeException.Kind.REFUSED, "no answer"));
                    }
                    Optional<List<byte[]>> outputs = failure instanceof NodeException refusal
                            ? refusal.revertData().flatMap(data -> decode(data.toArray(), calls.size()))
                            : Optional.empty();
                    return outputs.map(Uni.createFrom()::item)
                            .orElseGet(() -> Uni.createFrom().failure(failure));
                });
    }

    private Uni<List<byte[]>> oneByOne(List<Call> calls, Object block) {
        List<Call> some = calls.subList(0, Math.min(calls.size(), MAX_SINGLE_CALLS));
        return rpc.batch(some.stream()
                        .map(call -> call.isForCodeHash()
                                ? RpcRequest.of("eth_getCode", call.contract(), block)
                                : TokenCalls.call(call.contract(), call.data(), TokenCalls.GAS, block))
                        .toList())
                .map(results -> IntStream.range(0, some.size())
                        .mapToObj(i -> {
                            byte[] output = TokenCalls.output(results.get(i));
                            return some.get(i).isForCodeHash() && output.length > 0 ? Keccak.hash(output) : output;
                        })
                        .toList());
    }

    private static String encode(List<Call> calls, int maxOutput) {
        var packed = new ByteArrayOutputStream();
        for (Call call : calls) {
            byte[] data = HexFormat.of().parseHex(call.data(), 2, call.data().length());
            packed.writeBytes(call.contract().bytes());
            packed.write(data.length);
            packed.writeBytes(data);
        }
        var code = new ByteArrayOutputStream();
        code.writeBytes(CODE);
        LongStream.of(TokenCalls.GAS, maxOutput, 3 * Words.LENGTH, packed.size())
                .forEach(word -> code.writeBytes(Words.of(word)));
        code.writeBytes(Words.padRight(packed.toByteArray()));
        return "0x" + HexFormat.of().formatHex(code.toByteArray());
    }

    /** Empty unless the bytes are exactly an answer, so one that a provider has cut short is never believed. */
    static Optional<List<byte[]>> decode(byte[] answer, int asked) {
        ByteBuffer bytes = ByteBuffer.wrap(answer);
        if (answer.length < Integer.BYTES + Character.BYTES || bytes.getInt() != ANSWER) {
            return Optional.empty();
        }
        int count = bytes.getChar();
        List<byte[]> outputs = new ArrayList<>();
        while (bytes.remaining() >= Character.BYTES) {
            int length = bytes.getChar();
            if (length > bytes.remaining()) {
                return Optional.empty();
            }
            byte[] output = new byte[length];
            bytes.get(output);
            outputs.add(output);
        }
        boolean whole = !bytes.hasRemaining() && outputs.size() == count;
        return whole && count <= asked && count >= Math.min(asked, MIN_ANSWERED)
                ? Optional.of(outputs)
                : Optional.empty();
    }
}
