package io.keystead.evm.node;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;

/** The requests that travel in one HTTP request, from one caller or several. A request's id is its position. */
final class HttpBatch {
    /** Below the 1 MiB that nginx takes by default. A single request may be larger. */
    private static final int MAX_BYTES = 1_000_000;

    /** No gas limit bounds what a Starknet contract returns, and several calls run at once. */
    private static final int MAX_STARKNET_CALL_REPLY = 2 << 20;

    private static final ObjectMapper JSON = new ObjectMapper();

    record Item(PendingCall call, int index) {
        String method() {
            return call.requests.get(index).method();
        }
    }

    private record Envelope(String jsonrpc, String method, List<Object> params) {}

    private final List<Item> items = new ArrayList<>();
    private final List<PendingCall> calls = new ArrayList<>();
    private int limit;
    private int bytes;

    HttpBatch(int limit) {
        this.limit = limit;
    }

    /** A request's JSON, which lacks only its id. */
    static byte[] encode(RpcRequest request) {
        try {
            return JSON.writeValueAsBytes(new Envelope("2.0", request.method(), request.params()));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("A parameter cannot be written as JSON", e);
        }
    }

    /** Takes as much of the call as fits. A call is never split just to fill up another's batch. */
    boolean add(PendingCall call) {
        int shared = Math.min(limit, call.partLimit());
        if (!items.isEmpty()
                && !(call.isMergeable()
                        && calls.get(0).isMergeable()
                        && items.size() + call.unsent() <= shared
                        && hasRoomFor(call))) {
            return false;
        }
        limit = shared;
        calls.add(call);
        do {
            bytes += call.peek().length;
            items.add(new Item(call, call.take()));
        } while (items.size() < limit && call.unsent() > 0 && hasRoomFor(call));
        return true;
    }

    List<Item> items() {
        return items;
    }

    List<PendingCall> calls() {
        return calls;
    }

    int size() {
        return items.size();
    }

    /** A batch whose reply is bigger is split, so the lower limit refuses only the call that it is meant for. */
    int maxReplyBytes() {
        return items.stream().anyMatch(item -> item.method().equals("starknet_call"))
                ? MAX_STARKNET_CALL_REPLY
                : RpcClient.MAX_REPLY_BYTES;
    }

    /** A single request is not wrapped in an array, since some providers take no batches. */
    Buffer body() {
        Buffer body = Buffer.buffer(bytes + 12 * items.size());
        boolean array = items.size() > 1;
        for (int id = 0; id < items.size(); id++) {
            byte[] encoded = items.get(id).call().encoded(items.get(id).index());
            body.appendString((id > 0 ? "," : array ? "[" : "") + "{\"id\":" + id + ",")
                    .appendBytes(encoded, 1, encoded.length - 1);
        }
        return array ? body.appendString("]") : body;
    }

    private boolean hasRoomFor(PendingCall call) {
        return bytes + call.peek().length <= MAX_BYTES;
    }
}
