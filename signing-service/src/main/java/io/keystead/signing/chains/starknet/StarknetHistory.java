package io.keystead.signing.chains.starknet;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.History;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.CairoError;
import io.keystead.starknet.node.StarknetNode;
import io.keystead.starknet.node.StarknetReceipt;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;

/** An account's receipts and past nonces. */
record StarknetHistory(StarknetNode node, Felt address) implements History {

    @Override
    public Uni<List<Receipted>> receipts(List<Sought> attempts) {
        return Sequence.together(attempts, sought -> receipt(sought.entry(), sought.attempt()))
                .map(all -> all.stream().flatMap(Optional::stream).toList());
    }

    @Override
    public Uni<Long> nonceAt(long block) {
        return node.nonce(address, BlockId.of(block)).map(next -> next.orElse(0L));
    }

    @Override
    public Uni<Failure> explain(QueuedNonce entry, Inclusion failed) {
        return Uni.createFrom()
                .item(StarknetSimulator.reverted(
                        CairoError.of(requireNonNull(failed.detail())), Reason.TX_FAILED, "The transaction reverted"));
    }

    private Uni<Optional<Receipted>> receipt(QueuedNonce entry, Attempt attempt) {
        return node.receipt(Felt.parse(attempt.hash()))
                .map(found -> found.map(receipt -> new Receipted(entry.nonce(), inclusion(attempt, receipt))));
    }

    private static Inclusion inclusion(Attempt attempt, StarknetReceipt receipt) {
        String reason = receipt.revertReason();
        Inclusion.Effect effect = attempt.noOp()
                ? Inclusion.Effect.NONE
                : reason == null ? Inclusion.Effect.SUCCEEDED : Inclusion.Effect.FAILED;
        return new Inclusion(
                attempt.hash(),
                receipt.block(),
                receipt.blockHash().padded(),
                receipt.feePaid(),
                effect,
                reason == null ? null : CairoError.end(reason));
    }
}
