package io.keystead.signing.sending;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.Sequence;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Block;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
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
            return searchToHead(entry, searched + 1);
        }
        long from = Math.max(
                0, entry.attempts().get(0).signedAtBlock() - pass.network().confirmations());
        return Bisection.firstBlockWhere(
                        block -> pass.mined().history().nonceAt(block).map(next -> next > entry.nonce()),
                        from,
                        pass.chain().head())
                .onItemOrFailure()
                .transformToUni((used, failure) -> {
                    if (failure == null) {
                        return used.isPresent() ? search(entry, used.get(), used.get()) : keepWaiting(entry);
                    }
                    // A node that keeps only its latest states refuses the question, but every full node has the
                    // blocks.
                    return NodeException.isRefusal(failure)
                            ? searchToHead(entry, from)
                            : Uni.createFrom().failure(failure);
                });
    }

    /** The blocks prove nothing unless the nonce was used within them, and the head may lag the account's nonce. */
    private Uni<Void> searchToHead(QueuedNonce entry, long from) {
        long head = pass.chain().head();
        return pass.mined()
                .history()
                .nonceAt(head)
                .chain(next -> next > entry.nonce() ? search(entry, from, head) : keepWaiting(entry));
    }

    /** The nonce was used no later than {@code to}, and none of the attempts is in a block before {@code from}. */
    private Uni<Void> search(QueuedNonce entry, long from, long to) {
        long last = Math.min(to, from + BLOCKS_PER_PASS - 1);
        Set<String> hashes = entry.attempts().stream().map(Attempt::hash).collect(Collectors.toSet());
        return Sequence.together(
                        LongStream.rangeClosed(Math.min(from, last), last)
                                .boxed()
                                .toList(),
                        number -> pass.mined()
                                .watcher()
                                .read(number, hashes)
                                .map(block -> block.filter(found -> from < to
                                                || !found.transactions().isEmpty())
                                        .map(found -> found.keeping(hashes::contains))))
                .chain(blocks -> {
                    if (blocks.stream()
                            .anyMatch(block -> block.isEmpty()
                                    || !block.get().transactions().isEmpty())) {
                        return keepWaiting(entry);
                    }
                    if (last < to) {
                        pass.state().save(entry.searchedUpTo(last));
                        pass.state().markUrgent();
                    } else {
                        Block newest = blocks.get(blocks.size() - 1).orElseThrow();
                        pass.mined().outcomes().taken(entry, newest.number(), newest.hash());
                    }
                    return Uni.createFrom().voidItem();
                });
    }

    private Uni<Void> keepWaiting(QueuedNonce entry) {
        LOG.warnf(
                "Nonce %d of %s on %s is used, but the node cannot show its receipt. It stays pending until one can.",
                entry.nonce(), pass.state().queue().sender(), pass.network());
        pass.state()
                .save(entry.seenTaken(new QueuedNonce.Observation(
                        Instant.now(), requireNonNull(entry.taken()).block())));
        return Uni.createFrom().voidItem();
    }
}
