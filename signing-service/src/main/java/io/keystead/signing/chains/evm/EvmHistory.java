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
import io.keystead.evm.transactions.Deployment;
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
        return Sequence.together(
                        attempts,
                        sought -> receipts.of(sought.attempt().hash(), sought.seenIn())
                                .chain(found -> found.isEmpty()
                                        ? Uni.createFrom().item(Optional.<Receipted>empty())
                                        : inclusion(sought.entry(), sought.attempt(), found.get())
                                                .map(inclusion -> Optional.of(new Receipted(
                                                        sought.entry().nonce(), inclusion)))))
                .map(all -> all.stream().flatMap(Optional::stream).toList());
    }

    @Override
    public Uni<Long> nonceAt(long block) {
        return node.rpc()
                .call("eth_getTransactionCount", Address.parse(key.address()), Quantity.hex(block))
                .map(Quantity::parseLong);
    }

    /** An order logs why it failed. A receipt holds no reason, so any other call is run again on the state that its block left. */
    @Override
    public Uni<Failure> explain(QueuedNonce entry, Inclusion failed) {
        if (failed.detail() != null) {
            String detail = failed.detail();
            return Uni.createFrom()
                    .item(CallEffects.explain(detail)
                            .orElseGet(() -> OrderLogs.failure(
                                    failed.effect() != Inclusion.Effect.FEE_UNPAID, Bytes.parse(detail))));
        }
        Object call = CallRequest.of(
                        Address.parse(key.address()),
                        UnpricedTransaction.of(entry).call())
                .toRpc("eth_call")
                .params()
                .get(0);
        return node.rpc()
                .call("eth_call", call, Quantity.hex(failed.block()))
                .map(output -> Optional.<Bytes>empty())
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(refusal -> ((NodeException) refusal).revertData())
                .map(data -> data.map(found ->
                                SimulationFailures.reverted(found, Reason.TX_FAILED, "The transaction reverted"))
                        .orElse(Failure.of(Reason.TX_FAILED, "The transaction reverted, or ran out of gas.")));
    }

    private Uni<Inclusion> inclusion(QueuedNonce entry, Attempt attempt, Receipt receipt) {
        var mined = new Inclusion(
                attempt.hash(),
                receipt.blockNumber(),
                receipt.blockHash().toString(),
                receipt.feePaid(),
                Inclusion.Effect.NONE,
                null);
        if (attempt.noOp()) {
            return Uni.createFrom().item(mined);
        }
        boolean isOrder = key.isRelayer() && entry.txnId() != null;
        return isOrder ? ofOrder(entry, receipt, mined) : ofOwn(entry, receipt, mined);
    }

    private Uni<Inclusion> ofOwn(QueuedNonce entry, Receipt receipt, Inclusion mined) {
        if (!receipt.success()) {
            return Uni.createFrom().item(mined.with(Inclusion.Effect.FAILED, null));
        }
        Address wallet = Address.parse(key.address());
        UnpricedTransaction sent = UnpricedTransaction.of(entry);
        if (sent.deployment() != null) {
            return Uni.createFrom()
                    .item(mined.deploying(
                            Deployment.contractAddress(wallet, entry.nonce()).toString()));
        }
        return new CallEffects(node, wallet).ofOwn(sent, receipt).map(failure -> succeededUnless(failure, mined));
    }

    /** A skipped delegation leaves a receipt that reports success, so only the wallet's own log counts. */
    private Uni<Inclusion> ofOrder(QueuedNonce entry, Receipt receipt, Inclusion mined) {
        UnpricedTransaction relay = UnpricedTransaction.of(entry);
        Address wallet = relay.call().to();
        Optional<Relayed> ran =
                Relayed.find(receipt.logs(), wallet, SignedOrder.nonceOf(requireNonNull(entry.txnId())));
        if (ran.filter(Relayed::success).isPresent()) {
            return new CallEffects(node, wallet)
                    .ofOrder(relay, receipt)
                    .map(failure -> succeededUnless(failure, mined));
        }
        return Uni.createFrom()
                .item(ran.map(order -> mined.with(
                                order.feePaid() ? Inclusion.Effect.FAILED : Inclusion.Effect.FEE_UNPAID,
                                order.revertData().toString()))
                        .orElse(mined));
    }

    private static Inclusion succeededUnless(Optional<String> failure, Inclusion mined) {
        return mined.with(
                failure.isPresent() ? Inclusion.Effect.FAILED : Inclusion.Effect.SUCCEEDED, failure.orElse(null));
    }
}
