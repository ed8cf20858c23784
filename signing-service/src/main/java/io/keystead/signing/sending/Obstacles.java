package io.keystead.signing.sending;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.BroadcastResult;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notes on transactions what they are waiting for, for their status to say. */
final class Obstacles {
    private Obstacles() {}

    /** Only the first that is queued is marked, since those behind it wait for their turn. */
    static void note(QueueState state, Throwable failure) {
        Tracking.Obstacle obstacle = Tracking.Obstacle.SERVICE;
        if (failure instanceof NodeException) {
            obstacle = Tracking.Obstacle.NODE;
        } else if (failure instanceof ApiException refusal && refusal.reason() == Reason.PAYMASTER_ERROR) {
            obstacle = Tracking.Obstacle.RELAYER;
        }
        Stream<Transaction> neverTaken = state.unmined().stream()
                .filter(entry -> entry.answer() == BroadcastResult.NONE)
                .flatMap(entry -> state.txnOf(entry).stream());
        for (Transaction txn :
                Stream.concat(state.queued().stream().limit(1), neverTaken).toList()) {
            if (txn.progress().tracked().retryAt() == null) {
                state.note(txn, obstacle);
            }
        }
    }

    static Tracking.@Nullable Obstacle of(BroadcastResult answer) {
        return switch (answer) {
            case NONE, ACCEPTED -> null;
            case UNDERPRICED -> Tracking.Obstacle.UNDERPRICED;
            case DEFERRED -> Tracking.Obstacle.DEFERRED;
            case REFUSED -> Tracking.Obstacle.REFUSED;
        };
    }
}
