package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.account.Relayed;
import io.keystead.evm.node.Block;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.History;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An account's receipts, and the blocks that hold them. */
record EvmHistory(EvmAccount account) implements History {
    @Override
    public Uni<List<Receipted>> receipts(List<QueuedNonce> entries) {
        List<RpcRequest> requests = entries.stream()
                .flatMap(entry -> entry.attempts().stream())
                .map(attempt -> RpcRequest.of("eth_getTransactionReceipt", attempt.hash()))
                .toList();
        return account.node().rpc().batch(requests).map(results -> {
            List<Receipted> found = new ArrayList<>();
            Iterator<RpcResult> replies = results.iterator();
            for (QueuedNonce entry : entries) {
                for (Attempt attempt : entry.attempts()) {
                    Receipt.ifMined(replies.next().value())
                            .ifPresent(receipt ->
                                    found.add(new Receipted(entry.nonce(), inclusion(entry, attempt, receipt))));
                }
            }
            return found;
        });
    }

    @Override
    public Uni<List<BlockContents>> blocks(List<Long> numbers) {
        List<RpcRequest> requests = numbers.stream()
                .map(number -> RpcRequest.of("eth_getBlockByNumber", Quantity.hex(number), false))
                .toList();
        return account.node().rpc().batch(requests)
                .map(results -> results.stream()
                        .map(RpcResult::value)
                        .filter(JsonNode::isObject)
                        .map(block -> new BlockContents(
                                Block.from(block).hash().toString(),
                                block.path("transactions")
                                        .valueStream()
                                        .map(hash -> Quantity.bytes(hash).toString())
                                        .collect(Collectors.toSet())))
                        .toList());
    }

    @Override
    public Uni<Long> nonceAt(long block) {
        return account.node()
                .rpc()
                .call("eth_getTransactionCount", account.address(), Quantity.hex(block))
                .map(Quantity::parseLong);
    }

    /** An order logs why it failed. A receipt holds no reason, so any other call is run again on the state that its block left. */
    @Override
    public Uni<Failure> explain(QueuedNonce entry, Inclusion failed) {
        if (failed.detail() != null) {
            return Uni.createFrom()
                    .item(OrderLogs.failure(
                            failed.effect() != Inclusion.Effect.FEE_UNPAID, Bytes.parse(failed.detail())));
        }
        Object call = CallRequest.of(
                        account.address(), UnpricedTransaction.of(entry).call())
                .toRpc("eth_call")
                .params()
                .get(0);
        return account.node()
                .rpc()
                .call("eth_call", call, Quantity.hex(failed.block()))
                .map(output -> Optional.<Bytes>empty())
                .onFailure(EvmHistory::isRefusal)
                .recoverWithItem(refusal -> ((NodeException) refusal).revertData())
                .map(data -> data.map(
                                found -> EvmSimulator.reverted(found, Reason.TX_FAILED, "The transaction reverted"))
                        .orElse(Failure.of(Reason.TX_FAILED, "The transaction reverted, or ran out of gas.")));
    }

    static boolean isRefusal(Throwable failure) {
        return failure instanceof NodeException node && node.kind() == NodeException.Kind.REFUSED;
    }

    private Inclusion inclusion(QueuedNonce entry, Attempt attempt, Receipt receipt) {
        Inclusion.Effect effect = Inclusion.Effect.NONE;
        String detail = null;
        if (!attempt.noOp() && !account.key().isRelayer()) {
            effect = receipt.success() ? Inclusion.Effect.SUCCEEDED : Inclusion.Effect.FAILED;
        } else if (!attempt.noOp()) {
            // A skipped delegation leaves a receipt that reports success, so only the wallet's own log counts.
            Optional<Relayed> ran = Relayed.find(
                    receipt.logs(),
                    UnpricedTransaction.of(entry).call().to(),
                    SignedOrder.nonceOf(requireNonNull(entry.txnId())));
            if (ran.isPresent()) {
                effect = effectOf(ran.get());
                detail = ran.get().revertData().toString();
            }
        }
        return new Inclusion(
                attempt.hash(),
                receipt.blockNumber(),
                receipt.blockHash().toString(),
                receipt.feePaid(),
                effect,
                detail);
    }

    private static Inclusion.Effect effectOf(Relayed order) {
        if (!order.feePaid()) {
            return Inclusion.Effect.FEE_UNPAID;
        }
        return order.success() ? Inclusion.Effect.SUCCEEDED : Inclusion.Effect.FAILED;
    }
}
