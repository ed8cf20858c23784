package io.keystead.signing.sending;

import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** Sends a pass's stored bytes to the node in nonce order, and notes its answers. */
record Broadcasts(Pass pass) {

    Uni<Void> send() {
        // What is being cancelled is never sent again, even while its no-op cannot be signed.
        List<QueuedNonce> wanted = pass.state().takeBroadcasts().stream()
                .filter(entry -> entry.last().noOp()
                        || pass.state()
                                .txnOf(entry)
                                .filter(txn -> txn.requests().cancel())
                                .isEmpty())
                .toList();
        return send(wanted, 1).invoke(() -> {
            if (pass.state().unmined().stream()
                    .anyMatch(entry -> Interventions.holdsUpOtherWallets(pass.state(), entry))) {
                pass.state().markUrgent();
            }
        });
    }

    /** A node that still defers one entry would defer those after it, so deferred ones are tried a few at a time. */
    private Uni<Void> send(List<QueuedNonce> entries, int atOnce) {
        if (entries.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        int count =
                entries.stream().anyMatch(Broadcasts::wasDeferred) ? Math.min(atOnce, entries.size()) : entries.size();
        List<QueuedNonce> now = entries.subList(0, count);
        return pass.sender().broadcast(now, pass.chain()).chain(results -> {
            IntStream.range(0, count).forEach(i -> record(now.get(i), results.get(i)));
            boolean stillDeferred = results.get(count - 1) == BroadcastResult.DEFERRED;
            return send(
                    entries.stream()
                            .skip(count)
                            .filter(entry -> !(stillDeferred && wasDeferred(entry)))
                            .toList(),
                    2 * atOnce);
        });
    }

    private void record(QueuedNonce entry, BroadcastResult result) {
        QueueState state = pass.state();
        QueuedNonce answered =
                entry.answered(result, Instant.now(), pass.chain().head());
        state.save(answered);
        state.txnOf(entry).ifPresent(txn -> state.note(txn, Obstacles.of(pass, answered)));
        if (result == BroadcastResult.ACCEPTED && wasInTrouble(entry)) {
            state.markMended();
        }
    }

    /** The node had lost or not taken it, or the market had risen above its last price. */
    private boolean wasInTrouble(QueuedNonce entry) {
        List<Attempt> attempts = entry.attempts();
        boolean isReplacement = entry.answer() == BroadcastResult.NONE && attempts.size() > 1;
        return isReplacement
                ? attempts.get(attempts.size() - 2).price().isBelow(pass.chain().market())
                : entry.answer() != BroadcastResult.ACCEPTED
                        || entry.nonce() >= pass.chain().pooledNonce();
    }

    private static boolean wasDeferred(QueuedNonce entry) {
        return entry.answer() == BroadcastResult.DEFERRED;
    }
}
