package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.account.Relayed;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.Receipt;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.History;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;

/** An account's receipts and past nonces. */
record EvmHistory(EvmNode node, Receipts receipts, KeyIdentity key) implements History {

    @Override
    public Uni<List<Receipted>> receipts(List<Sought> attempts) {
        return Sequence.together(attempts, sought -> receipts.of(sought.attempt().hash(), sought.seenIn())
                        .map(found -> found.map(receipt -> new Receipted(
                                sought.entry().nonce(), inclusion(sought.entry(), sought.attempt(), receipt)))))
                .map(all -> all.stream().flatMap(Optional::stream).toList());
    }

    @Override
    public Uni<Long> nonceAt(long block) {
        return node
                .rpc()
                .call("eth_getTransactionCount", Address.parse(key.address()), Quantity.hex(block))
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
                        Address.parse(key.address()), UnpricedTransaction.of(entry).call())
                .toRpc("eth_call")
                .params()
                .get(0);
        return node
                .rpc()
                .call("eth_call", call, Quantity.hex(failed.block()))
                .map(output -> Optional.<Bytes>empty())
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(refusal -> ((NodeException) refusal).revertData())
                .map(data -> data.map(
                                found -> EvmSimulator.reverted(found, Reason.TX_FAILED, "The transaction reverted"))
                        .orElse(Failure.of(Reason.TX_FAILED, "The transaction reverted, or ran out of gas.")));
    }

    

    private Inclusion inclusion(QueuedNonce entry, Attempt attempt, Receipt receipt) {
        Inclusion.Effect effect = Inclusion.Effect.NONE;
        String detail = null;
        if (!attempt.noOp() && !key.isRelayer()) {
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
