package io.keystead.signing.starknet;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.Sequence;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.ChainDriver;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.CairoError;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetBlock;
import io.keystead.starknet.node.StarknetNode;
import io.keystead.starknet.node.StarknetReceipt;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What became of an account's nonces on the chain as it is now. */
record History(StarknetNode node, AccountState state) {
    /** A known inclusion holds for as long as its block does, so only new ones cost a receipt. */
    Uni<Map<Long, Inclusion>> inclusions(List<Slot> slots) {
        Map<Long, Inclusion> found = new HashMap<>();
        List<Slot> used =
                slots.stream().filter(slot -> slot.nonce() < state.minedNonce()).toList();
        return Sequence.forEach(
                        used, slot -> inclusion(slot).invoke(one -> one.ifPresent(it -> found.put(slot.nonce(), it))))
                .chain(() -> Sequence.map(
                        found.values().stream().map(Inclusion::block).distinct().toList(), this::blockAt))
                .map(onChain -> {
                    found.values()
                            .removeIf(inclusion -> onChain.stream()
                                    .flatMap(Optional::stream)
                                    .noneMatch(block -> block.hash().padded().equals(inclusion.blockHash())
                                            && block.transactions().contains(Felt.parse(inclusion.hash()))));
                    return found;
                });
    }

    /** Finds the block that used the nonce by halving, and looks in it for the slot's attempts. */
    Uni<ChainDriver.Taker> whoTook(Slot slot) {
        Set<String> ours = slot.attempts().stream().map(Attempt::hash).collect(Collectors.toSet());
        return firstBlockPast(slot.nonce(), 0, state.head().number())
                .chain(number -> node.block(BlockId.of(number)))
                .map(block -> block.transactions().stream().map(Felt::padded).anyMatch(ours::contains)
                        ? ChainDriver.Taker.OURS
                        : ChainDriver.Taker.ANOTHER)
                .onFailure(failure -> failure instanceof NodeException e && e.kind() == NodeException.Kind.REFUSED)
                // Nobody else has a relayer's key, and an order that might have run must not be called failed.
                .recoverWithItem(state.key().ownedByUser() ? ChainDriver.Taker.UNKNOWN : ChainDriver.Taker.OURS);
    }

    private Uni<Long> firstBlockPast(long nonce, long low, long high) {
        if (low >= high) {
            return Uni.createFrom().item(high);
        }
        long middle = low + (high - low) / 2;
        return node.nonce(state.address().felt(), BlockId.of(middle))
                .chain(next -> next.orElse(0L) > nonce
                        ? firstBlockPast(nonce, low, middle)
                        : firstBlockPast(nonce, middle + 1, high));
    }

    private Uni<Optional<Inclusion>> inclusion(Slot slot) {
        if (slot.inclusion() != null) {
            return Uni.createFrom().item(Optional.of(slot.inclusion()));
        }
        // A node may still serve another attempt's receipt from a block that was undone; the newer wins.
        return Sequence.map(
                        slot.attempts(),
                        attempt -> node.receipt(Felt.parse(attempt.hash()))
                                .map(receipt -> receipt.map(it -> inclusion(attempt, it))))
                .map(all -> all.stream().flatMap(Optional::stream).max(Comparator.comparingLong(Inclusion::block)));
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

    private Uni<Optional<StarknetBlock>> blockAt(long number) {
        return number == state.head().number()
                ? Uni.createFrom().item(Optional.of(state.head()))
                : node.block(BlockId.of(number))
                        .map(Optional::of)
                        .onFailure(NodeError.BLOCK_NOT_FOUND::is)
                        .recoverWithItem(Optional.empty());
    }
}
