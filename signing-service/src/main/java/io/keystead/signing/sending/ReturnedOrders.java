package io.keystead.signing.sending;

import io.keystead.platform.errors.ApiException;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.QueuedSigner.Decision;
import io.keystead.signing.sending.QueuedSigner.Simulated;
import io.keystead.signing.sending.family.Orders;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Set;

/** Decides what becomes of a signed order that a relayer has handed back: another try, or its end. */
record ReturnedOrders(Pass pass, OrderDispatcher dispatcher) implements QueuedSigner.Route {
    /** A try that is mined costs the relayer gas even if the order does not run. */
    private static final int MAX_TRIES = 5;

    @Override
    public int room(Transaction txn) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Uni<Simulated> simulate(Transaction txn) {
        if (txn.isResting()) {
            return Uni.createFrom()
                    .item(ahead -> Decision.instead(() -> Uni.createFrom().item(true)));
        }
        boolean mayRetry = txn.progress().tries() < MAX_TRIES && !txn.requests().cancel();
        return pass.sender()
                .orders()
                .outcome(txn, mayRetry)
                .map(outcome -> ahead -> Decision.instead(() -> resume(txn, outcome)));
    }

    private Uni<Boolean> resume(Transaction txn, Orders.Outcome outcome) {
        if (outcome instanceof Orders.Outcome.Retry retry) {
            // With no relayer to take it, or a gate that now refuses it, the order stays here until its deadline.
            return dispatcher.room(txn) <= 0
                    ? Uni.createFrom().item(false)
                    : dispatcher
                            .relayer()
                            .chain(relayer -> dispatcher.handOver(txn, retry.handover(), relayer))
                            .invoke(Runnable::run)
                            .replaceWith(true)
                            .onFailure(ApiException.class)
                            .recoverWithItem(true);
        }
        if (outcome instanceof Orders.Outcome.Ended ended) {
            return end(txn, ended.progress()).replaceWith(true);
        }
        Instant now = Instant.now();
        Instant next = now.plus(pass.state().planner().backoff(txn.accepted().at(), now));
        pass.state().update(txn.tracked(tracking -> tracking.heldUpBy(null).restingUntil(next)));
        return Uni.createFrom().item(true);
    }

    /** An order that did not run has ended because of the blocks that have their confirmations now. */
    private Uni<?> end(Transaction txn, Progress ending) {
        Progress.Mined mined = ending.mined();
        long block = mined != null
                ? mined.block()
                : Math.max(0, pass.chain().head() - pass.network().confirmations() + 1);
        Transaction ended = mined == null && txn.requests().cancel() ? txn.failed(Failure.CANCELLED) : txn.with(ending);
        Set<String> listed = mined == null ? Set.of() : Set.of(mined.hash());
        return pass.mined()
                .watcher()
                .read(block, listed)
                .invoke(found -> found.filter(anchor -> anchor.transactions().containsAll(listed))
                        .ifPresent(anchor -> pass.state()
                                .end(ended, new Unfinalized(txn.id(), block, anchor.hash(), txn.wallet(), null))));
    }
}
