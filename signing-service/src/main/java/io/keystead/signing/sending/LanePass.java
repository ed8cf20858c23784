package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.queue.Planner;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One turn of a lane: look at the chain, move the slots on, admit queued work. Bytes are stored before they are sent. */
@Singleton
class LanePass {
    /** Nobody expects a payment that long after asking for it, so work that is still unsigned by then is dropped. */
    static final Duration MAX_UNSIGNED_WAIT = Duration.ofHours(1);

    private final LaneStore store;
    private final Chains chains;

    LanePass(LaneStore store, Chains chains) {
        this.store = store;
        this.chains = chains;
    }

    /** Answers when the lane should run again; empty if it has nothing left to do. */
    Uni<Optional<Duration>> run(Lane lane) {
        return store.load(lane).chain(work -> {
            if (work.isIdle()) {
                return Uni.createFrom().item(Optional.empty());
            }
            boolean mayHaveMore = work.queued().size() == LaneStore.QUEUE_WINDOW;
            dropStale(work);
            return store.commit(work)
                    .chain(() -> chains.of(lane.network()).observe(work))
                    .chain(account -> advance(work, account))
                    .map(done -> work.isIdle() && !mayHaveMore
                            ? Optional.<Duration>empty()
                            : Optional.of(lane.network().pollInterval()));
        });
    }

    static boolean isForbidden(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.code() == ErrorCode.ACCESS_ERROR;
    }

    /** A step that fails holds back no other. What did succeed is committed before the failure is reported. */
    private Uni<Void> advance(LaneWork work, ChainDriver.Account account) {
        AnyNetwork network = work.lane().network();
        var planner = new Planner(
                network.confirmations(),
                network.fees().bumpAfter(),
                network.fees().giveUpAfter());
        var runner = new StepRunner(work, account);
        List<Throwable> troubles = new ArrayList<>();
        return Sequence.forEach(
                        planner.plan(work.slots(), account.view(), Instant.now()),
                        step -> noting(troubles, () -> runner.run(step)))
                .chain(() ->
                        noting(troubles, () -> Sequence.whileTrue(work.queued(), txn -> admit(work, account, txn))))
                .chain(() -> store.commit(work))
                .chain(() -> broadcast(work, account))
                .chain(() -> store.commit(work))
                .chain(() -> troubles.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(troubles.get(0)));
    }

    private static Uni<Boolean> admit(LaneWork work, ChainDriver.Account account, Txn txn) {
        return account.admit(txn)
                .onFailure(failure -> isForbidden(failure) && txn.progress().order() == null)
                .recoverWithItem(refusal -> {
                    work.update(txn.failed(Failure.from((ApiException) refusal)));
                    return true;
                });
    }

    private static Uni<?> broadcast(LaneWork work, ChainDriver.Account account) {
        List<Slot> slots = work.takeBroadcasts();
        return account.broadcast(slots).invoke(answers -> {
            for (int i = 0; i < slots.size(); i++) {
                if (answers.get(i) != slots.get(i).answer()) {
                    work.save(slots.get(i).answered(answers.get(i), Instant.now()));
                }
            }
        });
    }

    private static void dropStale(LaneWork work) {
        Instant oldest = Instant.now().minus(MAX_UNSIGNED_WAIT);
        work.queued().stream()
                .filter(txn ->
                        txn.progress().order() == null && txn.accepted().at().isBefore(oldest))
                .forEach(txn -> work.update(txn.failed(Failure.of(
                        Reason.TX_FAILED, "The transaction could not be signed within an hour, and was not sent."))));
    }

    private static Uni<Void> noting(List<Throwable> troubles, Supplier<Uni<?>> action) {
        return Uni.createFrom()
                .deferred(action::get)
                .replaceWithVoid()
                .onFailure()
                .invoke(troubles::add)
                .onFailure()
                .recoverWithNull();
    }
}
