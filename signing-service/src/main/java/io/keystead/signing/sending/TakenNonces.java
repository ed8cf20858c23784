package io.keystead.signing.sending;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.Sequence;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Block;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jboss.logging.Logger;

/**
 * Finds out whose transaction used a nonce, when none of the entry's attempts has a receipt. Calling a transaction failed
 * when it might have run would invite a second payment, so that takes proof from the blocks themselves.
 */
record TakenNonces(Pass pass) {
    private static final Logger LOG = Logger.getLogger(TakenNonces.class);
    private static final int BLOCKS_PER_PASS = 256;

    Uni<?> investigate(QueuedNonce entry) {
        Long searched = entry.searchedTo();
        if (searched != null) {
            return search(entry, searched + 1, pass.chain().head());
        }
        long from = Math.max(0, entry.attempts().get(0).signedAtBlock() - pass.network().confirmations());
        return Bisection.firstBlockWhere(
                        block -> pass.mined().history().nonceAt(block).map(next -> next > entry.nonce()),
                        from,
                        pass.chain().head())
                // A node that keeps only its latest states refuses the question, but every full node has the blocks.
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(Optional.empty())
                .chain(used -> used.isPresent()
                        ? search(entry, used.get(), used.get())
                        : search(entry, from, pass.chain().head()));
    }

    /** The nonce was used no later than {@code to}, and none of the attempts is in a block before {@code from}. */
    private Uni<?> search(QueuedNonce entry, long from, long to) {
        long last = Math.min(to, from + BLOCKS_PER_PASS - 1);
        Set<String> hashes = entry.attempts().stream().map(Attempt::hash).collect(Collectors.toSet());
        return Sequence.together(
                        LongStream.rangeClosed(Math.min(from, last), last).boxed().toList(),
                        number -> pass.mined()
                                .watcher()
                                .read(number, hashes)
                                .map(block -> block.filter(found -> from < to || !found.transactions().isEmpty())
                                        .map(found -> found.keeping(hashes::contains))))
                .invoke(blocks -> {
                    if (blocks.stream().anyMatch(block -> block.isEmpty() || !block.get().transactions().isEmpty())) {
                        keepWaiting(entry);
                    } else if (last < to) {
                        pass.state().save(entry.searchedUpTo(last));
                        pass.state().markUrgent();
                    } else {
                        Block newest = blocks.get(blocks.size() - 1).orElseThrow();
                        new Outcomes(pass.state(), pass.mined().history()).taken(entry, newest.number(), newest.hash());
                    }
                });
    }

    private void keepWaiting(QueuedNonce entry) {
        LOG.warnf(
                "Nonce %d of %s on %s is used, but the node cannot show its receipt. It stays pending until one can.",
                entry.nonce(), pass.state().queue().sender(), pass.network());
        pass.state()
                .save(entry.seenTaken(new QueuedNonce.Observation(
                        Instant.now(), requireNonNull(entry.taken()).block())));
    }
}
