package io.keystead.signing.sending;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.History;
import io.keystead.signing.sending.family.Sender;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what became of a queue's nonces on the chain as it is now. */
record Inclusions(Sender sender, AnyNetwork network) {
    /** Whose transaction used a nonce. */
    enum Taker {
        OURS,
        ANOTHER,
        /** The node no longer has the history to tell. */
        UNKNOWN
    }

    /** By nonce. A known inclusion holds for as long as its block does, so only new ones cost a receipt. */
    Uni<Map<Long, Inclusion>> find(List<QueuedNonce> entries) {
        Map<Long, Inclusion> found = new HashMap<>();
        List<QueuedNonce> used = new ArrayList<>();
        for (QueuedNonce entry : entries) {
            if (entry.inclusion() != null) {
                found.put(entry.nonce(), entry.inclusion());
            } else if (entry.nonce() < sender.state().minedNonce()) {
                used.add(entry);
            }
        }
        return sender.history()
                .receipts(used)
                // A node may still serve another attempt's receipt from a block that was undone, so the newer one wins.
                .invoke(receipts -> receipts.forEach(
                        each -> found.merge(each.nonce(), each.inclusion(), (a, b) -> a.block() > b.block() ? a : b)))
                .chain(() -> sender.history()
                        .blocks(found.values().stream()
                                .map(Inclusion::block)
                                .distinct()
                                .toList()))
                .map(onChain -> {
                    found.values().removeIf(inclusion -> onChain.stream().noneMatch(block -> holds(block, inclusion)));
                    return found;
                });
    }

    /** Finds the block in which the nonce was used, and looks for the entry's attempts among its transactions. */
    Uni<Taker> whoTook(QueuedNonce entry) {
        History history = sender.history();
        long from = Math.max(0, entry.attempts().get(0).signedAtBlock() - network.confirmations());
        long to = Math.max(requireNonNull(entry.taken()).block(), sender.state().head());
        return Bisection.firstBlockWhere(block -> history.nonceAt(block).map(next -> next > entry.nonce()), from, to)
                .chain(block -> history.blocks(block.stream().toList()))
                .map(blocks -> blocks.isEmpty() ? Taker.UNKNOWN : takerIn(blocks.get(0), entry))
                .onFailure(
                        failure -> failure instanceof NodeException node && node.kind() == NodeException.Kind.REFUSED)
                .recoverWithItem(Taker.UNKNOWN);
    }

    private static boolean holds(History.BlockContents block, Inclusion inclusion) {
        return block.hash().equals(inclusion.blockHash())
                && block.transactions().contains(inclusion.hash());
    }

    private static Taker takerIn(History.BlockContents block, QueuedNonce entry) {
        if (block.transactions().isEmpty()) {
            return Taker.UNKNOWN;
        }
        return entry.attempts().stream().map(Attempt::hash).anyMatch(block.transactions()::contains)
                ? Taker.OURS
                : Taker.ANOTHER;
    }
}
