package io.keystead.signing.sending;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Objects;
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

    /** Call it once a pass has raised every fee that it could. */
    static void noteOverdue(Pass pass) {
        for (QueuedNonce entry : pass.state().unmined()) {
            if (entry.answer() == BroadcastResult.ACCEPTED && entry.taken() == null) {
                pass.state().txnOf(entry).ifPresent(txn -> pass.state().note(txn, whilePooled(pass, entry)));
            }
        }
    }

    /** Null until the entry is overdue. */
    private static Tracking.@Nullable Obstacle whilePooled(Pass pass, QueuedNonce entry) {
        if (isOverdue(pass, entry) && entry.nonce() > pass.chain().minedNonce()) {
            return Tracking.Obstacle.EARLIER_TRANSACTIONS;
        }
        return whyNoHigherFee(pass, entry);
    }

    private static boolean isOverdue(Pass pass, QueuedNonce entry) {
        return !Instant.now()
                .isBefore(entry.last().signedAt().plus(pass.state().planner().bumpAfter()));
    }

    /** Null unless a higher fee is due and something forbids it. */
    private static Tracking.@Nullable Obstacle whyNoHigherFee(Pass pass, QueuedNonce entry) {
        if (!isOverdue(pass, entry)) {
            return null;
        }
        ChainView chain = pass.chain();
        Price offered = entry.last().price();
        BigInteger ceiling = chain.ceilings().getOrDefault(entry.nonce(), BigInteger.ZERO);
        // The market's price is capped too, so it cannot show that an offer at the cap is too low.
        if (offered.replacement(chain.market(), ceiling).isEmpty()) {
            return Tracking.Obstacle.FEE_CAP;
        }
        return offered.isBelow(chain.market()) ? Tracking.Obstacle.FEE_LIMIT : null;
    }

    /** For an entry that a node has just answered. */
    static Tracking.@Nullable Obstacle of(Pass pass, QueuedNonce entry) {
        return switch (entry.answer()) {
            case NONE -> null;
            case ACCEPTED -> entry.taken() == null ? whilePooled(pass, entry) : null;
            case UNDERPRICED -> Objects.requireNonNullElse(whyNoHigherFee(pass, entry), Tracking.Obstacle.UNDERPRICED);
            case DEFERRED -> Tracking.Obstacle.DEFERRED;
            case REFUSED -> Tracking.Obstacle.REFUSED;
        };
    }
}
