package io.keystead.evm.node;

import com.fasterxml.jackson.databind.node.NullNode;
import io.keystead.evm.node.HttpBatch.Item;
import io.keystead.evm.node.NodeException.Kind;
import io.keystead.evm.node.PendingCall.Cost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands the outcome of one HTTP request to the calls in it, and tallies what that says about the provider. */
final class Answers {
    int accepted;
    int rateLimited;
    int unreachable;
    /** Set if the batch had too many requests: the provider's words, or nothing if they were not about that. */
    @Nullable
    String tooMany;

    private final HttpBatch batch;
    private final Cost costOfRateLimit;
    private final boolean sizeHasPassed;

    /** @param sizeHasPassed whether the URL has accepted a batch of this size before */
    Answers(HttpBatch batch, Cost costOfRateLimit, boolean sizeHasPassed) {
        this.sizeHasPassed = sizeHasPassed;
        this.batch = batch;
        this.costOfRateLimit = costOfRateLimit;
    }

    void read(Reply reply) {
        List<Item> items = batch.items();
        Item first = items.get(0);
        List<RpcResult> results;
        try {
            if (first.call().raw) {
                first.call().keepRawReply(reply.raw(first.method()));
                results = List.of(RpcResult.of(NullNode.getInstance()));
            } else {
                results = reply.results(items.stream().map(Item::method).toList());
            }
        } catch (NodeException whole) {
            failAll(whole);
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            deliver(items.get(i), results.get(i), Cost.ATTEMPT);
        }
    }

    /** The HTTP request failed as a whole. */
    void failAll(NodeException error) {
        boolean alone = batch.size() == 1;
        if (error.kind() == Kind.REFUSED && alone && NodeErrors.mentionsBatches(error)) {
            // This refuses the transport and not the request, so it must not pass for the request's result.
            batch.calls().get(0).fail(error);
        } else if (error.kind() == Kind.REFUSED && !alone) {
            // A provider that takes no batches may say only that the request is invalid.
            boolean mayBeTheCount = NodeErrors.isAboutBatchSize(error)
                    || (!sizeHasPassed && batch.calls().get(0).isMergeable());
            batch.items().forEach(item -> split(item, error, mayBeTheCount));
        } else {
            Cost cost = batch.calls().size() > 1 ? Cost.SHARED_ATTEMPT : Cost.ATTEMPT;
            batch.items().forEach(item -> deliver(item, RpcResult.failed(error), cost));
            if (unreachable > 0 && !alone) {
                // Some nodes answer a batch that is too long by closing the connection.
                batch.calls().forEach(call -> call.limitParts(Math.max(batch.size() / 2, 2)));
            }
        }
    }

    private void deliver(Item item, RpcResult result, Cost costOfOutage) {
        PendingCall call = item.call();
        NodeException error = result.error().orElse(null);
        if (error != null
                && batch.size() > 1
                && (NodeErrors.isAboutBatchSize(error) || NodeErrors.isAboutBytes(error))) {
            split(item, error, true);
        } else if (error == null || error.kind() == Kind.REFUSED) {
            accepted++;
            call.answer(item.index(), result);
        } else if (error.kind() == Kind.RATE_LIMITED) {
            rateLimited++;
            call.putBack(item.index());
            call.suspend(error, costOfRateLimit);
        } else {
            unreachable++;
            call.putBack(item.index());
            call.stopMerging();
            call.suspend(error, costOfOutage);
        }
    }

    /** Too many bytes are these calls' own trouble, so only too many requests lower the limit for the whole URL. */
    private void split(Item item, NodeException error, boolean mayBeTheCount) {
        item.call().putBack(item.index());
        if (mayBeTheCount && !NodeErrors.isAboutBytes(error)) {
            tooMany = NodeErrors.isAboutBatchSize(error) ? error.getMessage() : "";
        } else {
            item.call().limitParts(batch.size() / 2);
        }
    }
}
