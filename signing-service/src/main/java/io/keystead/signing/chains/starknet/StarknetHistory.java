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
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetBlock;
import io.keystead.starknet.node.StarknetReceipt;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An account's receipts, and the blocks that hold them. */
record StarknetHistory(StarknetAccountState account) implements History {
    @Override
    public Uni<List<Receipted>> receipts(List<QueuedNonce> entries) {
        return Sequence.map(entries, entry -> Sequence.map(entry.attempts(), attempt -> receipt(entry, attempt)))
                .map(all -> all.stream()
                        .flatMap(List::stream)
                        .flatMap(Optional::stream)
                        .toList());
    }

    @Override
    public Uni<List<BlockContents>> blocks(List<Long> numbers) {
        return Sequence.map(numbers, this::block)
                .map(blocks -> blocks.stream()
                        .flatMap(Optional::stream)
                        .map(block -> new BlockContents(
                                block.hash().padded(),
                                block.transactions().stream().map(Felt::padded).collect(Collectors.toSet())))
                        .toList());
    }

    @Override
    public Uni<Long> nonceAt(long block) {
        return account.node().nonce(account.address().felt(), BlockId.of(block)).map(next -> next.orElse(0L));
    }

    @Override
    public Uni<Failure> explain(QueuedNonce entry, Inclusion failed) {
        return Uni.createFrom()
                .item(StarknetSimulator.reverted(
                        CairoError.of(requireNonNull(failed.detail())), Reason.TX_FAILED, "The transaction reverted"));
    }

    private Uni<Optional<Receipted>> receipt(QueuedNonce entry, Attempt attempt) {
        return account.node()
                .receipt(Felt.parse(attempt.hash()))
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

    private Uni<Optional<StarknetBlock>> block(long number) {
        return number == account.head().number()
                ? Uni.createFrom().item(Optional.of(account.head()))
                : account.node()
                        .block(BlockId.of(number))
                        .map(Optional::of)
                        .onFailure(NodeError.BLOCK_NOT_FOUND::is)
                        .recoverWithItem(Optional.empty());
    }
}
